//! Between plain text and TeX that pdflatex compiles with no packages.

use super::source::Cursor;

/// The first command of each character is the one that is written. All are for math mode.
const MATH: &str = "ε varepsilon ε epsilon ε eps ε emptystring ε emptyword λ lambda α alpha β beta γ gamma δ delta ζ zeta η eta \
    θ theta ι iota κ kappa μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta \
    Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ∅ emptyset ∅ varnothing → rightarrow → to → longrightarrow \
    → mapsto ← leftarrow ⊆ subseteq ⊂ subset ⊇ supseteq ⊃ supset ∪ cup ∩ cap ∈ in ∉ notin ≡ equiv ≠ neq ≤ leq ≥ geq × times \
    · cdot ∗ ast * star … ldots … dots ⊥ bot ⊤ top ¬ neg ∧ wedge ∨ vee ⊔ sqcup ∞ infty < lt > gt | mid | vert ⟨ langle ⟩ rangle \
    { lbrace } rbrace \\ backslash";
const TEXT: [(char, &str); 7] = [
    ('\\', "textbackslash"),
    ('~', "textasciitilde"),
    ('^', "textasciicircum"),
    ('<', "textless"),
    ('>', "textgreater"),
    ('|', "textbar"),
    ('␣', "textvisiblespace"),
];
/// These change only how the text looks.
const STYLES: &str = "text texttt textit textbf textrm textsf textsc textnormal emph mathtt mathit mathbf mathrm mathsf mathcal \
    mathbb mathord boldsymbol bm mbox hbox ensuremath operatorname tt it bf rm sf sc ttfamily itshape bfseries tiny scriptsize \
    footnotesize small normalsize large Large LARGE huge Huge left right strut mathstrut displaystyle scriptstyle textstyle \
    makecell shortstack substack centering relax hline toprule midrule bottomrule textsuperscript textsubscript";
/// These also take an argument that is not shown.
const HIDING: [&str; 9] = [
    "color",
    "textcolor",
    "hspace",
    "vspace",
    "phantom",
    "begin",
    "end",
    "cline",
    "cellcolor",
];

fn math() -> impl Iterator<Item = (char, &'static str)> {
    let pairs = itertools::Itertools::tuples(MATH.split_whitespace());
    pairs.filter_map(|(sign, command): (&str, &str)| Some((sign.chars().next()?, command)))
}

/// For text mode. A character that has no command is written as its code, `[U+4E2D]`.
pub fn escape(text: &str) -> String {
    let command = |c: char| match c {
        '$' | '%' | '&' | '{' | '}' | '#' | '_' => format!("\\{c}"),
        '"' => "\\texttt{\\char34}".to_owned(),
        '[' | ']' | '-' | '`' | '\'' | '*' => format!("{{{c}}}"),
        _ if TEXT.iter().any(|known| known.0 == c) => TEXT
            .iter()
            .filter(|known| known.0 == c)
            .map(|(_, name)| format!("\\{name}{{}}"))
            .collect(),
        ' '..='~'
        | '–'
        | '‘'
        | '’'
        | '“'
        | '”'
        | 'À'..='Ï'
        | 'Ñ'..='Ö'
        | 'Ø'..='Ý'
        | 'ß'..='ï'
        | 'ñ'..='ö'
        | 'ø'..='ý' => c.to_string(),
        '′' => "$'$".to_owned(),
        '−' => "$-$".to_owned(),
        'ⁿ' => "$^n$".to_owned(),
        '⁺' => "$^+$".to_owned(),
        '²' => "$^2$".to_owned(),
        '\u{2002}' | '\u{2003}' => "\\quad{}".to_owned(),
        _ => math().find(|known| known.0 == c).map_or_else(
            || format!("{{[U+{:04X}]}}", c as u32),
            |(_, name)| format!("$\\{name}$"),
        ),
    };
    text.chars().map(command).collect()
}

/// As `escape`, for text that must read back exactly: what `plain` would change is written as its code.
pub fn escape_exactly(text: &str) -> String {
    let mut before = ' ';
    let exact = |c: char| {
        let written = escape(&c.to_string());
        let survives = plain(&format!("x{written}x")).0 == format!("x{c}x")
            && (std::mem::replace(&mut before, c), c) != (' ', ' ');
        if survives {
            written
        } else {
            format!("{{[U+{:04X}]}}", c as u32)
        }
    };
    text.chars().map(exact).collect()
}

/// The warning for TeX in which some character is only a code.
pub fn lacks(tex: &str) -> Option<String> {
    tex.contains("{[U+").then(|| {
        "pdflatex has no command for some characters, so they show as their codes, such as [U+4E2D]."
            .to_owned()
    })
}

/// What the TeX shows, and the first command in it that is not known. A line break is a newline.
pub fn plain(tex: &str) -> (String, Option<String>) {
    let (mut cursor, mut text, mut unknown, mut in_math) =
        (Cursor::new(tex.trim()), String::new(), None, false);
    while let Some(c) = cursor.take_char() {
        match c {
            '$' => in_math = !in_math,
            '{' if cursor.rest.starts_with("[U+") => {
                if let Some((c, length)) = code(cursor.rest) {
                    text.push(c);
                    cursor.advance(length);
                }
            }
            '{' | '}' => {}
            // `q_0` and `q0` are shown alike, and the shorter is easier to type.
            '_' if text.ends_with(char::is_alphabetic)
                && cursor
                    .rest
                    .trim_start_matches('{')
                    .starts_with(|c: char| c.is_ascii_digit()) => {}
            '^' if cursor
                .rest
                .trim_start_matches('{')
                .starts_with(['*', '\\', '\'']) => {}
            '\'' if in_math => text.push('′'),
            '\\' => match cursor.take_while(|c| c.is_ascii_alphabetic()) {
                "" => match cursor.take_char() {
                    Some('\\') => text.push('\n'),
                    Some('(' | ')') => in_math = !in_math,
                    Some(',' | ';' | ':' | '!' | '/') | None => {}
                    Some(c) => text.push(c),
                },
                "char" => text.extend(
                    cursor
                        .take_while(|c| c.is_ascii_digit())
                        .parse()
                        .ok()
                        .and_then(char::from_u32),
                ),
                "prime" => text.push('′'),
                "quad" | "qquad" => text.push(' '),
                "newline" => text.push('\n'),
                name => {
                    cursor.take_while(char::is_whitespace);
                    if let Some((c, _)) = math().chain(TEXT).find(|known| known.1 == name) {
                        text.push(c);
                    } else if HIDING.contains(&name) || name == "multicolumn" {
                        let hidden = if name == "multicolumn"
                            || cursor.rest.starts_with("{tabular}")
                            || cursor.rest.starts_with("{array}")
                        {
                            1 + usize::from(name != "end")
                        } else {
                            1
                        };
                        (0..hidden).for_each(|_| {
                            _ = cursor.advance(cursor.rest.find('}').map_or(0, |end| end + 1))
                        });
                    } else if !STYLES.split_whitespace().any(|style| style == name) {
                        // A command with an argument mostly just styles it.
                        if !cursor.rest.starts_with('{') || cursor.rest.starts_with("{}") {
                            text += name;
                        }
                        unknown.get_or_insert_with(|| format!("\\{name}"));
                    }
                }
            },
            _ if c.is_whitespace() || c == '~' => {
                text.extend((!in_math && !text.ends_with(' ')).then_some(' '))
            }
            _ => text.push(c),
        }
    }
    (text, unknown)
}

/// The character of `[U+4E2D]`, and the length of that.
fn code(text: &str) -> Option<(char, usize)> {
    let end = text.bytes().take(10).position(|byte| byte == b']')?;
    Some((
        char::from_u32(u32::from_str_radix(&text[3..end], 16).ok()?)?,
        end + 1,
    ))
}

/// With spaces in place of each `%` comment, so that places stay as they are.
pub fn without_comments(tex: &str) -> String {
    let (mut escaped, mut in_comment) = (false, false);
    let keep = |c: char| {
        in_comment = c != '\n' && (in_comment || c == '%' && !escaped);
        escaped = c == '\\' && !escaped;
        if in_comment { ' ' } else { c }
    };
    tex.chars().map(keep).collect()
}

/// The characters outside braces and not after a backslash, with their byte offsets.
pub fn top_level(tex: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut escaped, mut depth) = (false, 0_usize);
    tex.char_indices().filter(move |&(_, c)| {
        let literal = std::mem::replace(&mut escaped, false);
        match c {
            _ if literal => return false,
            '\\' => escaped = true,
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    })
}

/// The parts between separators that stand outside braces.
pub fn split(tex: &str, separator: char) -> Vec<&str> {
    let ends = top_level(tex)
        .filter(|&(_, c)| c == separator)
        .map(|(at, _)| at)
        .chain([tex.len()]);
    let mut start = 0;
    ends.map(|end| tex[std::mem::replace(&mut start, end + 1)..end].trim())
        .collect()
}
