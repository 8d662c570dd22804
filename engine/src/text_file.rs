//! The one way in for text files, whatever editor saved them.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::diagnostic::Diagnostic;

/// The size of the largest file that is read.
const MAX_FILE_MEBIBYTES: usize = 256;

/// Reads a file and decodes it as [`decode_text`] does.
///
/// # Errors
///
/// When the file cannot be read, is not text, or is larger than 256 MiB. The message names it.
pub fn read_text(path: &Path) -> Result<String, Diagnostic> {
    let refuse =
        |reason: &str| Diagnostic::error(format!("cannot read {}: {reason}", path.display()));
    let most = MAX_FILE_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| refuse(&reason(&error)))?;
    if bytes.len() > most {
        return Err(refuse(&format!(
            "it passes the limit of {MAX_FILE_MEBIBYTES} MiB"
        )));
    }
    decode_text(&bytes).map_err(|error| refuse(&error.message))
}

fn reason(error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => "there is no such file".into(),
        ErrorKind::PermissionDenied => "permission denied".into(),
        ErrorKind::IsADirectory => "it is a folder".into(),
        _ => error.to_string(),
    }
}

/// The lines of a text of any size, decoded as [`decode_text`] does, a block at a time.
///
/// An error is the last item. Its message gives the reason, and leaves naming the text to the caller.
///
/// ```
/// let lines = hornbook_engine::TextLines::new(&b"caf\xe9\r\nth\xe9"[..]);
/// assert_eq!(Vec::from_iter(lines.flatten()), ["café", "thé"]);
/// ```
pub struct TextLines<R> {
    /// There is none after the end or an error.
    input: Option<R>,
    is_at_start: bool,
    /// UTF-16 is turned into UTF-8 first, since it cannot be cut at a byte.
    utf16: Option<Decoder>,
    /// What has been read after the last line break.
    rest: Vec<u8>,
    block: String,
    position: usize,
}

impl<R: Read> TextLines<R> {
    const BLOCK_BYTES: usize = 1 << 16;

    /// Stands at the start of a text.
    pub fn new(input: R) -> Self {
        Self {
            input: Some(input),
            is_at_start: true,
            utf16: None,
            rest: Vec::new(),
            block: String::new(),
            position: 0,
        }
    }

    fn refill(&mut self, mut input: R) -> Result<(), Diagnostic> {
        let mut bytes = Vec::with_capacity(Self::BLOCK_BYTES);
        let mut block = input.by_ref().take(Self::BLOCK_BYTES as u64);
        (block.read_to_end(&mut bytes)).map_err(|error| Diagnostic::error(reason(&error)))?;
        let is_last = bytes.len() < Self::BLOCK_BYTES;
        if std::mem::take(&mut self.is_at_start) {
            let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
            let encoding = marked.or_else(|| unmarked_utf16(&bytes));
            let wide = encoding.filter(|&encoding| encoding == UTF_16LE || encoding == UTF_16BE);
            self.utf16 = wide.map(Encoding::new_decoder);
        }
        if let Some(decoder) = &mut self.utf16 {
            let mut text = String::with_capacity(2 * bytes.len() + 16);
            let _ = decoder.decode_to_string(&bytes, &mut text, is_last);
            bytes = text.into_bytes();
        }
        // A carriage return at the very end may be the first half of a line break.
        let whole = bytes.strip_suffix(b"\r").unwrap_or(&bytes);
        let last_break = whole.iter().rposition(|byte| b"\n\r\0".contains(byte));
        let end = match (is_last, last_break) {
            (true, _) => self.rest.len() + bytes.len(),
            (false, at) => at.map_or(0, |at| self.rest.len() + at + 1),
        };
        self.rest.extend(bytes);
        if self.rest.len() > MAX_FILE_MEBIBYTES << 20 {
            let message = format!("a line passes the limit of {MAX_FILE_MEBIBYTES} MiB");
            return Err(Diagnostic::error(message));
        }
        (self.block, self.position) = (decode_text(&self.rest[..end])?, 0);
        self.rest.drain(..end);
        self.input = (!is_last).then_some(input);
        Ok(())
    }
}

impl<R: Read> Iterator for TextLines<R> {
    type Item = Result<String, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.position >= self.block.len() {
            let input = self.input.take()?;
            if let Err(error) = self.refill(input) {
                return Some(Err(error));
            }
        }
        let line = self.block[self.position..].split('\n').next()?;
        self.position += line.len() + 1;
        Some(Ok(line.to_owned()))
    }
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252.
///
/// The result has no byte order mark, ends its lines with `\n`, and is in Unicode's composed
/// form (NFC), so that a word is the same atom however its accents were typed.
///
/// ```
/// assert_eq!(hornbook_engine::decode_text(b"caf\xe9\r\n").unwrap(), "café\n");
/// ```
///
/// # Errors
///
/// When the bytes are binary data, or seem to be in an old encoding of another script.
pub fn decode_text(bytes: &[u8]) -> Result<String, Diagnostic> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let mut text = match (
        marked.or_else(|| unmarked_utf16(bytes)),
        str::from_utf8(bytes),
    ) {
        (Some(encoding), _) => encoding.decode(bytes).0.into_owned(),
        (None, Ok(text)) => text.to_owned(),
        (None, Err(_)) if is_mostly_utf8(bytes) => String::from_utf8_lossy(bytes).into_owned(),
        (None, Err(_)) if let Some(encoding) = other_script(bytes) => {
            let name = encoding.name();
            return Err(Diagnostic::error(format!(
                "it seems to be in {name}, or another old encoding; save it as UTF-8"
            )));
        }
        (None, Err(_)) => WINDOWS_1252.decode(bytes).0.into_owned(),
    };
    if is_binary(&text) {
        return Err(Diagnostic::error("this is binary data, not text"));
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(
        if text.is_ascii() || text.lines().all(|line| line.is_ascii() || is_nfc(line)) {
            text
        } else {
            text.nfc().collect()
        },
    )
}

/// UTF-16 without a byte order mark shows itself by a zero in most pairs, always on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let is_high_byte = |side: usize| {
        let latin = pairs
            .iter()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        latin.count() * 2 > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find_map(|(side, encoding)| is_high_byte(side).then_some(encoding))
}

/// The likely encoding of text in a script other than Latin. Its words are runs of high bytes,
/// where an accented word has them singly. Such encodings are too alike to guess between.
fn other_script(bytes: &[u8]) -> Option<&'static Encoding> {
    bytes
        .windows(4)
        .find(|run| run.iter().all(|byte| !byte.is_ascii()))?;
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    Some(detector.guess(None, Utf8Detection::Deny)).filter(|&encoding| encoding != WINDOWS_1252)
}

/// Text has no zero bytes, and few other control characters.
fn is_binary(text: &str) -> bool {
    let controls = text
        .bytes()
        .filter(|byte| matches!(byte, 1..=6 | 14..=25 | 28..=31));
    text.contains('\0') || controls.count() > 2 + text.len() / 32
}

/// Whether the bytes are UTF-8 with some damage. Text in a code page hardly ever has a valid
/// sequence of several bytes, and reading one as Windows-1252 would spoil every accent.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_byte_spoils_only_itself() {
        assert_eq!(decode_text(b"n\xc3\xa9 \xff").unwrap(), "né \u{fffd}");
    }

    #[test]
    fn an_old_encoding_of_another_script_is_named_and_not_misread() {
        let russian = encoding_rs::WINDOWS_1251
            .encode("Сова сидит на старом дереве.")
            .0;
        assert!(
            decode_text(&russian)
                .unwrap_err()
                .message
                .contains("windows-1251")
        );
        let french = "Il dit : «\u{a0}Été…\u{a0}» à l'élève, né là.";
        assert_eq!(decode_text(&WINDOWS_1252.encode(french).0).unwrap(), french);
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let cases: [&[u8]; 8] = [
            "né\n".as_bytes(),
            "ne\u{301}\r".as_bytes(),
            b"\xef\xbb\xbfn\xc3\xa9\r\n",
            b"n\xe9\n",
            b"\xff\xfen\0\xe9\0\n\0",
            b"\xfe\xff\0n\0\xe9\0\n",
            b"n\0\xe9\0\n\0",
            b"\0n\0\xe9\0\n",
        ];
        for bytes in cases {
            assert_eq!(decode_text(bytes).unwrap(), "né\n", "{bytes:?}");
        }
    }

    #[test]
    fn lines_are_the_same_wherever_a_block_ends() {
        for (padding, ending) in (0..12).zip(["\r\n", "\r\n", "\n", "\r"].into_iter().cycle()) {
            let text = "x".repeat(padding) + &format!("né 𝄞{ending}").repeat(20_000);
            let marked = "\u{feff}".encode_utf16().chain(text.encode_utf16());
            let wide = Vec::from_iter(marked.flat_map(u16::to_le_bytes));
            for bytes in [text.as_bytes(), &wide] {
                let lines: Result<Vec<_>, _> = TextLines::new(bytes).collect();
                let whole = decode_text(bytes).unwrap();
                assert!(lines.unwrap().iter().eq(whole.lines()), "{padding}");
            }
        }
    }

    #[test]
    fn what_is_not_a_text_file_is_refused_by_name() {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("binary"), b"\x7fELF\x02\x01\0\0\0").unwrap();
        for (name, reason) in [
            ("binary", "binary data"),
            ("absent", "no such file"),
            ("", "folder"),
        ] {
            let path = folder.path().join(name);
            let message = read_text(&path).unwrap_err().message;
            assert!(message.contains(reason), "{message}");
            assert!(message.contains(path.to_str().unwrap()), "{message}");
        }
    }
}
