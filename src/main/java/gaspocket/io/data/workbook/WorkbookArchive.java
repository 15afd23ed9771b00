package gaspocket.io.data.workbook;

import gaspocket.errors.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of a workbook's zip archive, and the relationships by which they name each other. */
final class WorkbookArchive implements Closeable {
    /** Of the parts that are read, unpacked; and of their cells as text. Pictures do not count. */
    private static final long MAX_BYTES = 100_000_000;

    private static final Set<ZipMethod> METHODS =
            EnumSet.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED);

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();
    private long unpacked;

    /** {@code type} is the last word of the relationship's type, which is the same in both forms of the format. */
    record Link(String id, String type, String part) {}

    WorkbookArchive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    /** A part's name is the same in any case. */
    private static String key(String name) {
        return name.replace('\\', '/')
                .replace("%20", " ")
                .replaceFirst("^/", "")
                .toLowerCase(Locale.ROOT);
    }

    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new ZipException("No part " + part);
        } else if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InvalidInputException("That workbook has a password; save it without one.");
        } else if (!METHODS.contains(ZipMethod.getMethodByCode(entry.getMethod()))) {
            throw new ZipException("The format allows no other compression");
        }
        check(entry);
        return new XmlPart(zip.getInputStream(entry));
    }

    /** The size that an archive declares may be false, so a part is unpacked once to count it, and to check its sum. */
    private void check(ZipArchiveEntry entry) throws IOException {
        requireWithinLimit(unpacked + entry.getSize());
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = 0; read >= 0; read = in.read(buffer)) {
                sum.update(buffer, 0, read);
                unpacked += read;
                requireWithinLimit(unpacked);
            }
        }
        if (sum.getValue() != entry.getCrc()) {
            throw new ZipException("The checksum of " + entry.getName() + " is wrong");
        }
    }

    static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new InvalidInputException("The workbook holds more than 100 MB; save the one sheet as CSV.");
        }
    }

    /** The parts that a part names; for an empty name, those that the archive itself names. */
    List<Link> links(String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            try (XmlPart xml = open(list)) {
                while (xml.nextChildOf(XmlPart.ROOT)) {
                    String type = xml.attribute("Type");
                    if (!xml.attribute("TargetMode").equals("External")) {
                        links.add(new Link(
                                xml.attribute("Id"),
                                type.substring(type.lastIndexOf('/') + 1),
                                resolved(folder, xml.attribute("Target"))));
                    }
                }
            }
        }
        return links;
    }

    private static String resolved(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
