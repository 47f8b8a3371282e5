package io.plimsoll.access;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.formats.text.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A JSON list that only its owner can read, and that is replaced whole or not at all. */
record PrivateFile<T>(Path path, Class<T> type) {

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Reads the list, which is empty if there is no file. */
    List<T> read() {
        try {
            return JSON.readValue(
                    Files.readAllBytes(path), JSON.getTypeFactory().constructCollectionType(List.class, type));
        } catch (NoSuchFileException none) {
            return List.of();
        } catch (JacksonException damaged) {
            // Its message would quote the content.
            throw new BadFileException(
                    path, "is damaged; restore it from a backup, or remove it and add the accounts again");
        } catch (IOException failure) {
            throw BadFileException.of(path, failure);
        }
    }

    static String text(List<?> all) {
        return JSON.valueToTree(all).toString();
    }

    List<T> parse(String text) {
        try {
            return JSON.readValue(text, JSON.getTypeFactory().constructCollectionType(List.class, type));
        } catch (JacksonException damaged) {
            throw new BadFileException(path, "cannot be replaced by what the other server has sent");
        }
    }

    void write(Collection<T> all) {
        try {
            Files.createDirectories(path.resolveSibling("."));
            WholeFile.writePrivately(path, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(all));
        } catch (IOException failure) {
            throw BadFileException.of(path, failure);
        }
    }
}
