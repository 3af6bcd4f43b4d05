#include "core/io/bytes.hpp"

#include "core/io/limits.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <boost/locale/encoding_utf.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <memory>
#include <optional>
#include <random>
#include <vector>

namespace antscope {
namespace {

constexpr std::size_t chunkBytes = 1U << 18U;

void appendWithinLimit(std::string& whole, const std::vector<char>& chunk, std::int64_t length) {
    if (std::ssize(whole) + length > limits::unpackedBytes)
        throw ParseError(
            fmt::format("the content is larger than the limit of {} MB", limits::unpackedBytes >> 20U));
    whole.append(chunk.data(), length);
}

bool isPacked(std::string_view bytes) {
    using namespace std::string_view_literals;
    const auto signatures = {"\x1f\x8b"sv, "BZh"sv, "\xfd\x37zXZ"sv, "\x5d\0\0"sv, "PK\x03\x04"sv};
    return std::ranges::any_of(signatures, [&](std::string_view start) { return bytes.starts_with(start); });
}

[[noreturn]] void failToUnpack(archive* reader) {
    const char* const cause = archive_error_string(reader);
    throw ParseError(
        fmt::format("the compressed data is damaged or cut off ({})", cause ? cause : "no detail"));
}

std::string readEntry(archive* reader, const Progress& progress) {
    std::string content;
    std::vector<char> chunk(chunkBytes);
    while (const la_ssize_t length = archive_read_data(reader, chunk.data(), chunk.size())) {
        if (length < 0)
            failToUnpack(reader);
        appendWithinLimit(content, chunk, length);
        progress.throwIfCancelled();
    }
    return content;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    std::u16string units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const unsigned high = static_cast<unsigned char>(bytes[at + (bigEndian ? 0 : 1)]);
        const unsigned low = static_cast<unsigned char>(bytes[at + (bigEndian ? 1 : 0)]);
        units.push_back(static_cast<char16_t>(high << 8U | low));
    }
    return boost::locale::conv::utf_to_utf<char>(units);
}

/// Valid UTF-8 stays as it is; anything else is taken for Latin-1.
std::string fromEightBit(std::string bytes) {
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; }))
        return bytes;
    try {
        return boost::locale::conv::utf_to_utf<char>(bytes, boost::locale::conv::stop);
    } catch (const boost::locale::conv::conversion_error&) {
        std::u16string units;
        for (const char byte : bytes)
            units.push_back(static_cast<unsigned char>(byte));
        return boost::locale::conv::utf_to_utf<char>(units);
    }
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (text[at] != '\r' || at + 1 == text.size() || text[at + 1] != '\n')
            text[kept++] = text[at] == '\r' ? '\n' : text[at];
    text.resize(kept);
}

} // namespace

std::string readBytes(const std::filesystem::path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw ParseError("this is a folder, not a file");
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw ParseError(fmt::format("cannot open the file: {}", std::strerror(errno)));
    std::string bytes;
    std::vector<char> chunk(chunkBytes);
    while (file.read(chunk.data(), std::ssize(chunk)).gcount() > 0)
        appendWithinLimit(bytes, chunk, file.gcount());
    if (file.bad())
        throw ParseError(fmt::format("cannot read the file: {}", std::strerror(errno)));
    return bytes;
}

std::string unpacked(std::string bytes, const Progress& progress) {
    if (!isPacked(bytes))
        return bytes;
    const std::unique_ptr<archive, decltype(&archive_read_free)> owner(archive_read_new(), archive_read_free);
    archive* const reader = owner.get();
    archive_read_support_filter_gzip(reader);
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_xz(reader);
    archive_read_support_filter_lzma(reader);
    archive_read_support_format_zip(reader);
    archive_read_support_format_empty(reader);
    archive_read_support_format_raw(reader);
    if (archive_read_open_memory(reader, bytes.data(), bytes.size()) != ARCHIVE_OK)
        failToUnpack(reader);

    std::optional<std::string> content;
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(reader, &entry)) != ARCHIVE_EOF;) {
        if (status < ARCHIVE_WARN)
            failToUnpack(reader);
        const char* const name = archive_entry_pathname(entry);
        if (archive_entry_filetype(entry) == AE_IFDIR ||
            (name && std::string_view(name).starts_with("__MACOSX/")))
            continue;
        if (content)
            throw ParseError("the archive holds several files; unpack it and open one of them");
        content = readEntry(reader, progress);
    }
    return std::move(content).value_or("");
}

std::string decodedText(std::string bytes) {
    const std::string_view view = bytes;
    std::string text;
    if (view.starts_with("\xff\xfe") || view.starts_with("\xfe\xff"))
        text = fromUtf16(view.substr(2), view[0] == '\xfe');
    else if (view.size() >= 4 && (view[0] == 0) != (view[1] == 0) && (view[0] == 0) == (view[2] == 0) &&
             (view[1] == 0) == (view[3] == 0))
        text = fromUtf16(view, view[0] == 0);
    else
        text = fromEightBit(view.starts_with("\xef\xbb\xbf") ? bytes.substr(3) : std::move(bytes));
    unifyLineEnds(text);
    return text;
}

void makeFolder(const std::filesystem::path& folder) {
    std::error_code error;
    if (std::filesystem::create_directories(folder, error); error)
        throw UserError(fmt::format("{}: cannot make the folder: {}", folder.string(), error.message()));
}

void writeFile(const std::filesystem::path& path, std::string_view content) {
    namespace fs = std::filesystem;
    std::error_code error;
    // A device, a pipe or a link is written through: renaming would replace it with a plain file.
    const fs::file_status status = fs::symlink_status(path, error);
    const bool inPlace = fs::exists(status) && !fs::is_regular_file(status);
    // Processes on several machines may write the same file at once, so each has a draft of its own.
    const fs::path draft =
        inPlace ? path : path.parent_path() / fmt::format(".antscope-{:08x}.part", std::random_device()());

    std::ofstream file(draft, std::ios::binary);
    file.write(content.data(), std::ssize(content));
    file.close();
    error.assign(file ? 0 : errno, std::generic_category());
    if (!error && !inPlace)
        fs::rename(draft, path, error);
    if (error) {
        const std::string cause = error.message();
        if (!inPlace)
            fs::remove(draft, error);
        throw UserError(fmt::format("{}: cannot write the file: {}", path.string(), cause));
    }
}

} // namespace antscope
