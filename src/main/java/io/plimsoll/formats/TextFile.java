package io.plimsoll.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;

/**
 * The one place where users' files become text: gzipped or not, in UTF-8 or UTF-16, with or without a byte-order mark.
 * A legacy code page is read as UTF-8, which garbles only comments and titles, since all that we use is ASCII.
 */
public final class TextFile {

    private static final int MOST_CHARACTERS = 64 << 20;

    private TextFile() {}

    /** The whole text, with every kind of line end as {@code \n}. */
    public static String read(Path file) {
        try (BufferedReader reader = open(file)) {
            var text = new StringWriter();
            char[] chunk = new char[1 << 16];
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                text.write(chunk, 0, count);
                if (text.getBuffer().length() > MOST_CHARACTERS) {
                    throw new BadFileException(file, "holds more than 64 MiB of text; split it");
                }
            }
            if (text.getBuffer().indexOf("\0") >= 0) {
                throw new BadFileException(file, "is not a text file; save or export it as text");
            }
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException failure) {
            throw BadFileException.of(file, failure);
        }
    }

    /** For a file that may be too long to hold. */
    public static BufferedReader open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadFileException(file, "is a folder; name a file in it");
        }
        return open(new Unmeasured(Files.newInputStream(file)));
    }

    private static BufferedReader open(InputStream source) throws IOException {
        InputStream bytes = new BufferedInputStream(source);
        try {
            int start = firstTwo(bytes);
            if (start == 0x1f8b) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes));
                start = firstTwo(bytes);
            }
            var reader = new BufferedReader(new InputStreamReader(bytes, charset(start)));
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Of a file that has already been read as text once. */
    public static String decode(byte[] content) {
        try (BufferedReader reader = open(new ByteArrayInputStream(content))) {
            return reader.lines().collect(Collectors.joining("\n"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static int firstTwo(InputStream bytes) throws IOException {
        bytes.mark(2);
        int both = bytes.read() << 8 | bytes.read();
        bytes.reset();
        return both;
    }

    private static Charset charset(int start) {
        if (start == 0xfffe || (start > 0 && (start & 0xff) == 0)) {
            return UTF_16LE;
        }
        return start == 0xfeff || (start > 0 && start >> 8 == 0) ? UTF_16BE : UTF_8;
    }

    /** A file channel asked how much is left seeks, which fails on a pipe such as {@code /dev/stdin}. */
    private static final class Unmeasured extends FilterInputStream {
        Unmeasured(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            try {
                return in.available();
            } catch (IOException notSeekable) {
                return 0;
            }
        }
    }
}
