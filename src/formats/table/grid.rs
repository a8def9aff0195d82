//! Cuts a text into rows of cells.

use super::marks;
use crate::formats::tex;
use crate::formats::typed::{split_list, unbalanced};
use itertools::Itertools;

#[derive(Clone, Debug)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    /// In a table aligned with spaces, the column at which each cell starts.
    pub columns: Vec<usize>,
}

fn row(line: usize, cells: impl IntoIterator<Item = String>) -> Option<Row> {
    let cells = cells
        .into_iter()
        .map(|cell| cell.trim().to_owned())
        .collect_vec();
    let is_rule = cells
        .iter()
        .all(|cell| cell.chars().all(|c| "-:=+|─┼ ".contains(c)));
    (!is_rule).then_some(Row {
        line,
        cells,
        columns: Vec::new(),
    })
}

/// The text in each way of cutting it that it has the signs for, the likeliest first.
pub fn grids(text: &str) -> impl Iterator<Item = Vec<Row>> {
    let ways = [is_latex(text).then_some('&')].into_iter().flatten().chain(
        ['|', '\t', ';', ',', ' ']
            .into_iter()
            .filter(|_| !is_latex(text)),
    );
    let count = |sign: char| text.lines().filter(|line| line.contains(sign)).count();
    let ways = ways.filter(|&sign| count(sign) > 0).sorted_by_key(|&sign| {
        sign == ' ' || count(sign) < 2 || sign == '|' && count(sign) < count('\t').max(count(','))
    });
    ways.map(|sign| match sign {
        '&' => latex(text),
        '|' => lines(text)
            .filter_map(|(line, text)| row(line, markdown(text)))
            .collect(),
        ' ' => lines(text)
            .filter_map(|(line, text)| aligned(line, text))
            .collect(),
        _ => separated(text, sign as u8),
    })
}

pub fn is_latex(text: &str) -> bool {
    text.contains("\\begin{tabular}") || text.contains("\\begin{array}")
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines())
}

fn separated(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let records = reader.records().map_while(Result::ok).filter_map(|record| {
        // A set that lacks its quotes has been cut at its commas.
        let cells = record.iter().map(str::to_owned).coalesce(|open, next| {
            match open.len() < 1000 && unbalanced(&open) {
                true => Ok(format!("{open},{next}")),
                false => Err((open, next)),
            }
        });
        let position = record.position()?;
        let blank = text.as_bytes()[position.byte() as usize..]
            .iter()
            .take_while(|&&byte| byte == b'\n')
            .count();
        row(position.line() as usize + blank, cells)
    });
    records
        .filter(|row| !row.cells[0].starts_with("sep="))
        .collect()
}

fn markdown(line: &str) -> Vec<String> {
    let line = line.trim();
    let line = line.strip_prefix('|').unwrap_or(line);
    let (mut cells, mut escaped) = (vec![String::new()], false);
    for c in line.chars() {
        match cells.last_mut() {
            Some(cell) if c != '|' || escaped => cell.push(c),
            _ => cells.push(String::new()),
        }
        escaped = c == '\\' && !escaped;
    }
    cells.pop_if(|last| last.is_empty());
    cells.iter().map(|cell| unformatted(cell.trim())).collect()
}

fn unformatted(cell: &str) -> String {
    if cell.matches('$').count() >= cell.matches("\\$").count() + 2 {
        return tex::plain(cell).0;
    }
    let (mut text, mut rest) = (String::new(), cell);
    let bold = cell.matches("**").count() >= 2;
    while let Some(c) = rest.chars().next() {
        let signs = [
            ("&rarr;", "→"),
            ("&gt;", ">"),
            ("&lt;", "<"),
            ("&amp;", "&"),
            ("&nbsp;", " "),
            ("<sub>", ""),
            ("</sub>", ""),
            ("`", ""),
            ("**", if bold { "" } else { "**" }),
        ];
        let escaped = rest
            .strip_prefix('\\')
            .filter(|after| after.starts_with(|c: char| c.is_ascii_punctuation()));
        let (length, meant) = match (
            escaped,
            signs.into_iter().find(|(sign, _)| rest.starts_with(sign)),
        ) {
            (Some(after), _) => (2, &after[..1]),
            (None, Some((sign, meant))) => (sign.len(), meant),
            (None, None) => (c.len_utf8(), &rest[..c.len_utf8()]),
        };
        text += meant;
        rest = &rest[length..];
    }
    text
}

fn latex(text: &str) -> Vec<Row> {
    let text = tex::without_comments(text);
    let start = text
        .find("\\begin{tabular}")
        .or(text.find("\\begin{array}"))
        .unwrap_or(0);
    let end = text
        .rfind("\\end{tabular}")
        .or(text.rfind("\\end{array}"))
        .unwrap_or(text.len())
        .max(start);
    let mut line = 1 + text[..start].matches('\n').count();
    let rows = text[start..end].split("\\\\").filter_map(|tex| {
        line += tex.matches('\n').count();
        row(
            line,
            tex::split(tex, '&')
                .into_iter()
                .map(|cell| tex::plain(cell).0),
        )
    });
    rows.collect()
}

fn aligned(line: usize, text: &str) -> Option<Row> {
    let parts = split_list(text, |c| c.is_whitespace() || "|│".contains(c))
        .into_iter()
        .filter(|part| !part.is_empty());
    let (mut column, mut seen) = (0, 0);
    let placed = parts.map(|part| {
        let offset = part.as_ptr() as usize - text.as_ptr() as usize;
        column += text[std::mem::replace(&mut seen, offset)..offset]
            .chars()
            .count();
        (part.to_owned(), column)
    });
    // A mark stands apart from its state, and a list may have a space after each comma.
    let joined = placed
        .enumerate()
        .coalesce(|(index, (before, start)), next| {
            match index == 0 && marks(&before).2.is_empty()
                || before.len() > 1 && before.ends_with(',')
            {
                true => Ok((index, (before + &next.1.0, start))),
                false => Err(((index, (before, start)), next)),
            }
        });
    let (cells, columns): (Vec<String>, Vec<usize>) = joined.map(|(_, cell)| cell).unzip();
    Some(Row {
        columns,
        ..row(line, cells)?
    })
}
