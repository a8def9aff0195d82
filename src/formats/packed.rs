//! Text packed for a link: a version, a dot, and zlib data in URL-safe base64.

use crate::error::{Error, Result};
use crate::limits;
use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, general_purpose::NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

const VERSION: &str = "1";
/// Lenient about its last character, so that a cut-off link gets as far as being recognized as one.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    NO_PAD
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

pub fn pack(text: &str) -> String {
    format!(
        "{VERSION}.{}",
        BASE64.encode(compress_to_vec_zlib(text.as_bytes(), 9))
    )
}

pub fn unpack(packed: &str) -> Result<String> {
    let cut_off = || Error::syntax("It is cut off. Ask for it again, and copy all of it.");
    let damaged =
        || Error::syntax("It is damaged: some of its characters were changed on the way.");
    let (version, data) = packed.split_once('.').ok_or_else(cut_off)?;
    if version != VERSION {
        return Err(Error::unsupported(format!(
            "It has format version {version}, and this release reads version {VERSION}."
        )));
    }
    // Mail breaks long lines, and a sentence may end right after a link.
    let data: String = data
        .trim_end_matches(['.', ',', ')', '>', '…'])
        .split_whitespace()
        .collect();
    let bytes = BASE64.decode(&data).map_err(|_| {
        if data.len() % 4 == 1 {
            cut_off()
        } else {
            damaged()
        }
    })?;
    let bytes =
        decompress_to_vec_zlib_with_limit(&bytes, limits::LINK_BYTES).map_err(
            |fault| match fault.status {
                TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => cut_off(),
                TINFLStatus::HasMoreOutput => Error::limit(format!(
                    "It unpacks to more than {} MB, which is the limit. Ask for a file instead.",
                    limits::LINK_BYTES >> 20
                )),
                _ => damaged(),
            },
        )?;
    String::from_utf8(bytes).map_err(|_| damaged())
}
