//! Files and the clipboard: what comes in by Open or a drop, and what goes out.

use super::dom::{self, blob_address, window};
use crate::app::import::File;
use crate::export::Format;
use crate::formats::{self, bytes};
use crate::limits;
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, CanvasRenderingContext2d, ClipboardItem, FileList, HtmlCanvasElement, HtmlImageElement,
    HtmlInputElement,
};
use web_sys::{TextDecoder, TextDecoderOptions};
use yew::prelude::*;

async fn text(content: Option<Promise>) -> crate::error::Result<String> {
    let unreadable = |_| {
        crate::error::Error::request(
            "The browser could not read it. If it is a folder, choose the files in it.",
        )
    };
    let content = Uint8Array::new(
        &JsFuture::from(content.ok_or_else(formats::too_long)?)
            .await
            .map_err(unreadable)?,
    );
    bytes::text(&content.to_vec(), |label| {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        TextDecoder::new_with_label_and_options(label, &options)
            .ok()?
            .decode_with_buffer_source(&content)
            .ok()
    })
}

/// Gives all the files at once, if there are any.
pub fn read(list: Option<FileList>, then: Callback<Vec<File>>) {
    let files = list
        .iter()
        .flat_map(|list| (0..list.length()).filter_map(|index| list.get(index)));
    let started: Vec<_> = files
        .map(|file| {
            (
                file.name(),
                (file.size() <= limits::INPUT_BYTES as f64).then(|| file.array_buffer()),
            )
        })
        .collect();
    spawn_local(async move {
        let mut files = Vec::new();
        for (name, content) in started {
            files.push(File {
                name,
                text: text(content).await.map_err(|error| error.into_message()),
            });
        }
        if !files.is_empty() {
            then.emit(files);
        }
    });
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub then: Callback<Vec<File>>,
}

/// A button that asks for files.
#[component]
pub fn Chooser(Props { label, then }: &Props) -> Html {
    let (node, then) = (use_node_ref(), then.clone());
    let input = node.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        read(input.files(), then.clone());
        // Or the same file could not be chosen twice.
        input.set_value("");
    };
    html! {
        <>
            <button onclick={move |_| input.cast::<HtmlInputElement>().into_iter().for_each(|input| input.click())}>{*label}</button>
            <input ref={node} type="file" multiple=true hidden=true {onchange} />
        </>
    }
}

pub fn svg_address(svg: &str) -> Option<String> {
    blob_address(svg, "image/svg+xml").ok()
}

async fn rasterize(svg: String) -> Result<JsValue, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&svg_address(&svg).unwrap_or_default());
    JsFuture::from(image.decode()).await?;
    let (width, height) = (image.natural_width() as f32, image.natural_height() as f32);
    let [width, height] =
        [width, height].map(|length| (length * limits::png_scale(width, height)).ceil());
    let canvas: HtmlCanvasElement = window()
        .document()
        .ok_or(JsValue::NULL)?
        .create_element("canvas")?
        .unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        _ = canvas
            .to_blob(&resolve)
            .map_err(|fault| reject.call1(&JsValue::NULL, &fault))
    }))
    .await
}

/// Gives whether it worked, as `copy` does.
pub async fn save(name: String, format: Format, text: String) -> bool {
    let address = match format {
        Format::Png => rasterize(text)
            .await
            .and_then(|png| web_sys::Url::create_object_url_with_blob(&png.dyn_into::<Blob>()?)),
        _ => blob_address(&format.file_content(&text), "application/octet-stream"),
    };
    address.is_ok_and(|address| dom::download_from(&name, &address).is_some())
}

pub async fn copy(format: Format, text: String) -> bool {
    // A page that is not served securely has no clipboard.
    let clipboard = window().navigator().clipboard();
    let writing = match format {
        _ if clipboard.is_undefined() => return false,
        Format::Png => {
            let png = dom::object(
                "image/png",
                &wasm_bindgen_futures::future_to_promise(rasterize(text)),
            );
            ClipboardItem::new_with_record_from_str_to_blob_promise(png.unchecked_ref())
                .map(|item| clipboard.write(&Array::of1(&item)))
        }
        _ => Ok(clipboard.write_text(&text)),
    };
    let Ok(writing) = writing else { return false };
    JsFuture::from(writing).await.is_ok()
}
