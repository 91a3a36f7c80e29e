//! A curator's picture. It is decoded when its tour is read, so that nothing about it can fail before visitors.

use std::fs;
use std::io::Cursor;
use std::path::Path;

use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, RgbImage, RgbaImage};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

const MAX_MEGABYTES: u64 = 20;
const MAX_MEGAPIXELS: u64 = 40;
/// A picture is kept at no more than this many pixels either way, which every graphics card takes as one texture.
const LONGEST_SIDE: u32 = 1920;

const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const JPEG_SIGNATURE: &[u8] = b"\xff\xd8\xff";

/// The picture in a file, upright and made small enough to keep. An error completes a sentence about the file.
pub(super) fn load(path: &Path) -> Result<RgbaImage, String> {
    let unreadable = |cause| format!("cannot be read: {cause}");
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err("is no ordinary file".to_owned());
    }
    if metadata.len() > MAX_MEGABYTES << 20 {
        return Err(format!("is larger than the limit of {MAX_MEGABYTES} MB"));
    }
    decode(&fs::read(path).map_err(unreadable)?)
}

/// The contents decide the format, whatever the file is called.
fn decode(bytes: &[u8]) -> Result<RgbaImage, String> {
    let Decoded { mut pixels, orientation } = if bytes.starts_with(PNG_SIGNATURE) {
        decode_png(bytes)?
    } else if bytes.starts_with(JPEG_SIGNATURE) {
        decode_jpeg(bytes)?
    } else {
        return Err("is neither a PNG nor a JPEG; export it as one of these".to_owned());
    };
    if pixels.width().max(pixels.height()) > LONGEST_SIDE {
        pixels = pixels.thumbnail(LONGEST_SIDE, LONGEST_SIDE);
    }
    pixels.apply_orientation(orientation);
    Ok(pixels.into_rgba8())
}

struct Decoded {
    pixels: DynamicImage,
    /// How the camera was held, as the file's EXIF data say.
    orientation: Orientation,
}

fn decode_png(bytes: &[u8]) -> Result<Decoded, String> {
    let damaged = |cause| format!("is a damaged PNG: {cause}");
    let mut decoder = PngDecoder::with_limits(Cursor::new(bytes), image::Limits::default()).map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation().map_err(damaged)?;
    Ok(Decoded { pixels: DynamicImage::from_decoder(decoder).map_err(damaged)?, orientation })
}

fn decode_jpeg(bytes: &[u8]) -> Result<Decoded, String> {
    let damaged = |cause| format!("is a damaged JPEG, or one of a rare kind: {cause}");
    let options = DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
        // A lenient decoder would fill the rest of a file that is cut short with grey.
        .set_strict_mode(true)
        .jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let info = decoder.info().ok_or("is a JPEG without a picture")?;
    check_size(info.width.into(), info.height.into())?;

    let orientation = decoder.exif().and_then(|exif| Orientation::from_exif_chunk(exif));
    let colours = decoder.decode().map_err(damaged)?;
    let pixels = RgbImage::from_raw(info.width.into(), info.height.into(), colours);
    Ok(Decoded {
        pixels: pixels.ok_or("is a JPEG whose colours cannot be read; export it as RGB")?.into(),
        orientation: orientation.unwrap_or(Orientation::NoTransforms),
    })
}

/// The size is in the file's first bytes, so a huge picture is refused before any of it is decoded.
fn check_size(width: u32, height: u32) -> Result<(), String> {
    if u64::from(width) * u64::from(height) > MAX_MEGAPIXELS * 1_000_000 {
        return Err(format!("has {width} × {height} pixels, which is more than the limit of {MAX_MEGAPIXELS} million"));
    }
    Ok(())
}
