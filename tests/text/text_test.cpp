#include <gmock/gmock.h>

#include <random>

#include "support/shell.h"
#include "text/encoding.h"
#include "text/files.h"
#include "text/strings.h"

namespace chalk::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(DecodeText, ReadsWhatIconvWritesInEveryUnicodeForm) {
    const Scratch scratch;
    const std::string text = "key é\ntype \"图形 😀\"\nframes 10\n";
    for (const std::string form : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
        scratch.write("marked", "\uFEFF" + text);
        EXPECT_EQ(decode_text(scratch.run("iconv -f UTF-8 -t " + form + " marked").out), text) << form;
    }
    for (const std::string form : {"UTF-16LE", "UTF-16BE"}) {
        scratch.write("unmarked", text);
        EXPECT_EQ(decode_text(scratch.run("iconv -f UTF-8 -t " + form + " unmarked").out), text) << form;
    }
}

TEST(DecodeText, ReadsACodePageAsWindows1252) {
    EXPECT_EQ(detect_encoding("caf\xE9"), Encoding::kCodePage);
    EXPECT_EQ(decode_text("caf\xE9 \x80 \x93x\x94 \x9F"), "café € “x” Ÿ");
}

TEST(DecodeText, KeepsTheLineCountOfEveryKindOfLineEnd) {
    EXPECT_EQ(decode_text("a\r\nb\rc\nd\r\r\ne\r\rf"), "a\nb\nc\nd\ne\n\nf");
}

TEST(DecodeText, GivesUtf8ForAnyBytes) {
    std::mt19937 random(1);
    for (const std::string& mark : {""s, "\xEF\xBB\xBF"s, "\xFF\xFE"s, "\xFE\xFF"s, "\0\0\xFE\xFF"s}) {
        for (int trial = 0; trial < 300; ++trial) {
            std::string bytes = mark;
            while (random() % 20 != 0) bytes += char(random());
            EXPECT_TRUE(is_utf8(decode_text(bytes)));
        }
    }
}

TEST(Utf8, RejectsOverlongFormsSurrogatesAndCutSequences) {
    for (const char* bytes : {"\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
        EXPECT_FALSE(is_utf8(bytes));
    }
}

TEST(Strings, TrimSplitAndReplace) {
    EXPECT_EQ(trim("\u00A0 \ta b\u3000\n"), "a b");
    EXPECT_THAT(split("a\n\nb\n", '\n'), ElementsAre("a", "", "b"));
    EXPECT_EQ(lower_case("Lab1.CPP É"), "lab1.cpp É");
    EXPECT_EQ(replace_all("a-b--c", "-", "--"), "a--b----c");
}

TEST(Strings, MarkupStaysText) {
    EXPECT_EQ(escape_markup("<a b=\"'&\">\x1B\xFF"), "&lt;a b=&quot;&#39;&amp;&quot;&gt;\uFFFD\uFFFD");
}

TEST(AtomicFile, LeavesTheOldFileUntilTheCommit) {
    const Scratch scratch;
    scratch.write("marks", "old");
    {
        AtomicFile abandoned(scratch / "marks");
        abandoned.stream() << "new" << std::flush;
        EXPECT_EQ(scratch.read("marks"), "old");
    }
    EXPECT_EQ(scratch.run("ls -A; cat marks").out, "marks\nold");
    replace_file(scratch / "marks", "new");
    EXPECT_EQ(scratch.run("ls -A; cat marks").out, "marks\nnew");
}

TEST(AtomicFile, WritesThroughALink) {
    const Scratch scratch;
    scratch.run("echo old >target; ln -s target link");
    replace_file(scratch / "link", "new");
    EXPECT_EQ(scratch.read("target"), "new");
}

TEST(Files, ErrorsNameTheFileAndTheCause) {
    const Scratch scratch;
    EXPECT_THAT([&] { read_text(scratch / "lost"); },
                ThrowsMessage<FileError>(HasSubstr("lost: cannot read it: No such file")));
    EXPECT_THAT([&] { read_text(scratch.path()); }, ThrowsMessage<FileError>(HasSubstr("is a folder")));
    EXPECT_THAT([&] { require_writable(scratch / "no/such"); },
                ThrowsMessage<FileError>(HasSubstr("no/such: cannot write it")));
}

}  // namespace
TEST(Strings, Base64PadsItsLastGroup) {
    EXPECT_EQ(base64("foobar"), "Zm9vYmFy");
    EXPECT_EQ(base64("fooba"), "Zm9vYmE=");
    EXPECT_EQ(base64("\xFF"), "/w==");
}

}  // namespace chalk::test
