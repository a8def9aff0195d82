//! What goes out of the page, as a download or on the clipboard.

use super::controls::button;
use super::dom::{self, blob_address, window};
use crate::export::Format;
use crate::limits;
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{
    Blob, CanvasRenderingContext2d, ClipboardItem, HtmlCanvasElement, HtmlImageElement,
    HtmlInputElement, Url,
};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// For a PNG, this is the picture as SVG.
    pub text: String,
    #[prop_or(Format::Text)]
    pub format: Format,
    /// The file's name. Without one, the text goes to the clipboard.
    #[prop_or_default]
    pub file: Option<String>,
}

/// A button that copies or downloads, and then says how that went.
#[component]
pub fn Deliver(props: &Props) -> Html {
    let outcome = use_state_eq(|| "");
    use_effect_with((props.text.clone(), props.format), {
        let outcome = outcome.setter();
        move |_| outcome.set("")
    });
    let onclick = Callback::from({
        let outcome = outcome.setter();
        let props = props.clone();
        move |_| spawn_local(deliver(props.clone(), outcome.clone()))
    });
    html! {
        <>
            {button(props.label, onclick)}
            <span class="hint" role="status">{*outcome}</span>
        </>
    }
}

/// A link or a piece of HTML, with a button that copies it.
pub fn copyable(name: &'static str, label: &'static str, text: String) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let local_warning = "This page is a file on this computer. For others, put the address of \
                         their Statewalk before the #.";
    html! {
        <div class="row">
            <input class="wide" aria-label={name} readonly=true value={text.clone()} {onfocus} />
            <Deliver {label} text={text.clone()} />
            if text.starts_with("file:") {
                <p class="warning">{local_warning}</p>
            }
        </div>
    }
}

async fn deliver(props: Props, outcome: UseStateSetter<&'static str>) {
    let message = match props.file {
        Some(name) => match download(&name, props.format, props.text).await {
            Ok(()) => "Downloaded.",
            Err(_) => "The browser could not make the file.",
        },
        None => match copy(props.format, props.text).await {
            Ok(()) => "Copied.",
            Err(_) => "The browser did not allow copying.",
        },
    };
    outcome.set(message);
}

async fn download(name: &str, format: Format, text: String) -> Result<(), JsValue> {
    let address = if format == Format::Png {
        let png: Blob = rasterize(text).await?.dyn_into()?;
        Url::create_object_url_with_blob(&png)?
    } else {
        blob_address(&format.file_content(&text), "application/octet-stream")?
    };
    dom::download(name, &address)
}

async fn copy(format: Format, text: String) -> Result<(), JsValue> {
    let clipboard = window().navigator().clipboard();
    // A page that is not served securely has no clipboard.
    if clipboard.is_undefined() {
        return Err(JsValue::UNDEFINED);
    }
    let writing = if format == Format::Png {
        let png = dom::object("image/png", &future_to_promise(rasterize(text)));
        let item = ClipboardItem::new_with_record_from_str_to_blob_promise(png.unchecked_ref())?;
        clipboard.write(&Array::of1(&item))
    } else {
        clipboard.write_text(&text)
    };
    JsFuture::from(writing).await?;
    Ok(())
}

/// Has the browser paint an SVG picture, and returns a `Blob` that holds it as PNG.
async fn rasterize(svg: String) -> Result<JsValue, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&dom::svg_address(&svg).unwrap_or_default());
    JsFuture::from(image.decode()).await?;
    let natural_width = image.natural_width() as f32;
    let natural_height = image.natural_height() as f32;
    let scale = limits::png_scale(natural_width, natural_height);
    let width = f64::from((natural_width * scale).ceil());
    let height = f64::from((natural_height * scale).ceil());

    let canvas: HtmlCanvasElement = dom::document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;

    let png = Promise::new(&mut |resolve, reject| {
        if let Err(fault) = canvas.to_blob(&resolve) {
            _ = reject.call1(&JsValue::NULL, &fault);
        }
    });
    JsFuture::from(png).await
}
