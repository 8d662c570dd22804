//! Styles. They use the terminal's own palette, without the colours that vanish on a light or a
//! dark background, and no meaning rests on colour alone.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

pub const PLAIN: Style = Style::new();
pub const FAINT: Style = Style::new().dim();
pub const STRONG: Style = Style::new().bold();
pub const CURRENT: Style = Style::new().bold().reversed();
pub const ACCENT: Style = Style::new().cyan();
pub const KEY: Style = ACCENT.bold();
pub const GOOD: Style = Style::new().green();
pub const BAD: Style = Style::new().red();
pub const REVISED: Style = Style::new().magenta();
pub const MARKED: Style = REVISED.bold().underlined();

/// For the words that refer to one thing, by the number of their chain.
pub fn chain(number: usize) -> Style {
    let colours = [Color::Green, Color::Magenta, Color::Cyan, Color::Red];
    Style::new()
        .fg(colours[number % colours.len()])
        .underlined()
}

/// For users who set `NO_COLOR`.
pub fn remove_colour(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        cell.fg = Color::Reset;
    }
}
