package gaspocket.io.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.AtomicFile;
import gaspocket.study.session.JsonCodec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A small JSON object with a format version, as plain maps and lists. It reads UTF-8 and UTF-16, with or without a BOM.
 */
final class JsonFile {
    private static final String VERSION = "format_version";
    private static final int MAX_BYTES = 10_000_000;
    /** Files are written in ASCII, so that an editor that assumes another encoding cannot damage them. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(20).build())
            .build();

    /** JSON's null, which no setting accepts. */
    private enum Null {
        NULL
    }

    private JsonFile() {}

    /** The entries of a file, in the present format and without its version, which must be from 1 to {@code newest}. */
    static Map<String, Object> read(Path path, int newest) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(MAX_BYTES + 1);
            return parse(
                    PngSession.isPng(start)
                            ? PngSession.textOf(new SequenceInputStream(new ByteArrayInputStream(start), in))
                            : start,
                    newest);
        } catch (IOException failure) {
            throw Failure.INPUT_OR_OUTPUT.exception(AtomicFile.reason(failure), failure);
        }
    }

    static Map<String, Object> parse(byte[] bytes, int newest) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("It is larger than 10 MB, which no session is.");
        }
        Map<String, Object> data = object(bytes);
        int version = JsonCodec.whole(1, Integer.MAX_VALUE)
                .readIn(data, VERSION)
                .orElseThrow(() -> new InvalidInputException(
                        "It has no \"" + VERSION + "\", so it is not a file of this program."));
        if (version > newest) {
            throw new InvalidInputException("It has format version " + version + " and this program reads up to "
                    + newest + ", so it needs a newer Gas Pocket Explorer.");
        }
        data.remove(VERSION);
        return FormatMigration.toPresent(data, version);
    }

    private static Map<String, Object> object(byte[] bytes) {
        try (JsonParser parser = JSON.createParser(bytes)) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw new InvalidInputException(first == null ? "It is empty." : "It does not hold a JSON object.");
            }
            Map<String, Object> data = members(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "Text follows the object");
            }
            return data;
        } catch (JsonProcessingException broken) {
            throw new InvalidInputException(cause(broken), broken);
        } catch (IOException undecodable) {
            throw new InvalidInputException("It is not text in UTF-8 or UTF-16.", undecodable);
        }
    }

    private static String cause(JsonProcessingException broken) {
        String message = String.valueOf(broken.getOriginalMessage());
        String where = broken.getLocation() == null
                ? ""
                : " at line " + broken.getLocation().getLineNr();
        if (message.contains("UTF-8")) {
            return "It is not text in UTF-8 or UTF-16" + where + ".";
        } else if (message.contains("end-of-input")) {
            return "It is cut short" + where + ".";
        }
        return (message.startsWith("Duplicate") ? "It gives an entry twice" : "It is not valid JSON") + where + ".";
    }

    private static Map<String, Object> members(JsonParser parser) throws IOException {
        Map<String, Object> map = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            map.put(key, value(parser));
        }
        return map;
    }

    private static Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(parser);
            case START_ARRAY -> {
                List<Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(parser));
                }
                yield list;
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> Null.NULL;
        };
    }

    static void write(Path path, int version, Map<String, Object> entries) {
        AtomicFile.write(path, out -> out.write(toText(version, entries).getBytes(StandardCharsets.US_ASCII)));
    }

    static String toText(int version, Map<String, Object> entries) {
        Map<String, Object> data = new LinkedHashMap<>(Map.of(VERSION, version));
        data.putAll(entries);
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text).useDefaultPrettyPrinter()) {
            write(json, data);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Object data) throws IOException {
        if (data instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (data instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(data);
        }
    }
}
