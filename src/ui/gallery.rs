//! The gallery: examples and exercises, grouped as a course runs.

use super::menu::is_found;
use super::{dom, scene};
use crate::diagram::drawing::Drawing;
use crate::diagram::scene::Scene;
use crate::formats;
use crate::formats::link::Link;
use crate::grading::ready::exercises;
use crate::operations::example::{DEFAULT_K, GalleryItem, Inputs, LARGEST_K, gallery};
use crate::trace::figure::Figure;
use crate::trace::frame::Frame;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct ThumbnailProps {
    text: String,
}

#[component]
fn Thumbnail(ThumbnailProps { text }: &ThumbnailProps) -> Html {
    let document = formats::read(text).unwrap_or_default().document;
    if let Some(expression) = document.expression {
        return html!(<i>{expression.text}</i>);
    }
    let figure = Figure::of_document(&document);
    let drawing = Drawing::sketch(&figure).unwrap_or_default();
    html!(<svg class="diagram" viewBox={scene::view_box(drawing.bounds)}>{scene::scene(&Scene::new(&figure, 0, &drawing, &Frame::default()), None)}</svg>)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: Callback<Link>,
}

#[component]
pub fn Gallery(Props { open }: &Props) -> Html {
    let (search, k, field) = (
        use_state(String::new),
        use_state(|| DEFAULT_K),
        use_node_ref(),
    );
    let focused = field.clone();
    // After the dialog has opened, which takes the focus.
    use_effect_with((), move |()| {
        wasm_bindgen_futures::spawn_local(async move { dom::focus(&focused) })
    });
    let matches = |text: String| is_found(&search, &text);
    let card = |picture: Html, title: &str, line: &str, link: Link| {
        html! {
            <button onclick={open.reform(move |_| link.clone())}>
                {picture}<b>{title}</b>{" "}<span>{line}</span>
            </button>
        }
    };
    let example = |item: &GalleryItem| {
        let example = item.example;
        let (link, adjust) = (item.link(*k), k.setter());
        let picture = html!(<div class="thumbnail" aria-hidden="true">for text in &link.texts { <Thumbnail text={text.clone()} /> }</div>);
        html! {
            <div key={example.title} class="card">
                {card(picture, example.title, example.notice, link)}
                if matches!(example.inputs, Inputs::Family(_)) {
                    <label>
                        {format!("k = {}", *k)}
                        <input type="range" aria-label="k" min="1" max={LARGEST_K.to_string()} value={k.to_string()}
                            oninput={move |event: InputEvent| adjust.set(dom::value(&event).parse().unwrap_or(DEFAULT_K))} />
                    </label>
                }
            </div>
        }
    };
    let examples: Vec<_> = gallery()
        .into_iter()
        .filter(|GalleryItem { operation, example }| {
            matches(format!(
                "{} {} {} {}",
                example.chapter.title(),
                example.title,
                example.notice,
                operation.id
            ))
        })
        .collect();
    let exercises: Vec<_> = exercises()
        .filter(|exercise| matches(format!("exercises {} {}", exercise.title, exercise.prompt)))
        .collect();
    let typed = search.setter();
    html! {
        <>
            <input ref={field} type="search" placeholder="Search" aria-label="Search" value={(*search).clone()} oninput={move |event: InputEvent| typed.set(dom::value(&event))} />
            <div class="gallery">
                for chapter in examples.chunk_by(|a, b| a.example.chapter == b.example.chapter) {
                    <section key={chapter[0].example.chapter.title()}><h3>{chapter[0].example.chapter.title()}</h3><>{for chapter.iter().map(example)}</></section>
                }
                if !exercises.is_empty() {
                    <section>
                        <h3>{"Exercises"}</h3>
                        for exercise in &exercises {
                            <div class="card">{card(html!(), &exercise.title, &exercise.prompt, Link { exercise: Some(exercise.pack()), ..Link::default() })}</div>
                        }
                    </section>
                } else if examples.is_empty() {
                    <p>{"Nothing matches."}</p>
                }
            </div>
        </>
    }
}
