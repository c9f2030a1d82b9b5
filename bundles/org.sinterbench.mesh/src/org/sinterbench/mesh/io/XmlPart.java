package org.sinterbench.mesh.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** Streams the elements of one XML file in a 3MF package, within limits. Every error names the part and the line. */
final class XmlPart {
    private static final int MAX_DEPTH = 64;
    /** The most bytes between two elements, which bounds what the parser holds in memory. */
    private static final int MAX_STRETCH = 16 << 20;
    /** A part may unpack to this many times its packed size, plus {@link #MAX_STRETCH}. Meshes reach about 20. */
    private static final int MAX_RATIO = 200;

    private static final int ELEMENTS_PER_REPORT = 1 << 14;

    private final Path file;
    private final ZipEntry entry;
    private final Progress progress;
    private final CRC32 checksum = new CRC32();
    private XMLStreamReader reader;
    private long unpacked;
    private long unpackedAtElement;

    private XmlPart(Path file, ZipEntry entry, Progress progress) {
        this.file = file;
        this.entry = entry;
        this.progress = progress;
    }

    /** Hands the part to {@code onElement} at the start of each element. */
    static void read(Path file, ZipFile zip, ZipEntry entry, Progress progress, Consumer<XmlPart> onElement)
            throws IOException {
        XmlPart part = new XmlPart(file, entry, progress);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try (InputStream in = part.guarded(zip.getInputStream(entry))) {
            part.reader = factory.createXMLStreamReader(decoded(in));
            part.stream(onElement);
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            throw InputException.at(
                    file,
                    entry.getName()
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNumber()),
                    "the XML is damaged: "
                            + PlainText.oneLine(
                                    message.substring(message.indexOf('\n') + 1).replace("Message: ", "")));
        }
        if (part.checksum.getValue() != entry.getCrc()) {
            throw InputException.at(file, entry.getName(), "it fails its checksum");
        }
    }

    String name() {
        return reader.getLocalName();
    }

    String namespace() {
        return Objects.requireNonNullElse(reader.getNamespaceURI(), "");
    }

    /** The namespace that a prefix stands for, or the prefix if it is not declared. */
    String namespaceOf(String prefix) {
        return Objects.requireNonNullElse(reader.getNamespaceURI(prefix), prefix);
    }

    /** An attribute in a namespace, which is "" for a plain one. */
    String text(String namespace, String attribute, String otherwise) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(attribute)
                    && namespace.equals(Objects.requireNonNullElse(reader.getAttributeNamespace(i), ""))) {
                return reader.getAttributeValue(i);
            }
        }
        return otherwise;
    }

    String required(String attribute) {
        String text = text("", attribute, null);
        if (text == null) {
            throw error("<" + name() + "> lacks the attribute " + attribute);
        }
        return text;
    }

    /** A whole number from 0 to below a limit. */
    int index(String attribute, int limit) {
        double number = Numbers.parse(required(attribute));
        if (number != (int) number || number < 0 || number >= limit) {
            throw error(attribute + " is " + PlainText.excerpt(required(attribute)) + ", not a whole number below "
                    + Numbers.grouped(limit));
        }
        return (int) number;
    }

    InputException error(String cause) {
        return InputException.at(
                file, entry.getName() + ", line " + reader.getLocation().getLineNumber(), cause);
    }

    /**
     * The format allows only UTF-8. Decoding here takes UTF-16 too, and keeps the parser from printing about bad bytes.
     */
    private static Reader decoded(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, 3);
        byte[] head = stream.readNBytes(3);
        String mark = new String(head, StandardCharsets.ISO_8859_1);
        if (!mark.equals("\357\273\277")) {
            stream.unread(head);
        }
        return new InputStreamReader(
                stream,
                mark.startsWith("\377\376") || mark.startsWith("\376\377")
                        ? StandardCharsets.UTF_16
                        : StandardCharsets.UTF_8);
    }

    private void stream(Consumer<XmlPart> onElement) throws XMLStreamException {
        int depth = 0;
        long elements = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw error("it has a document type declaration (DTD), which 3MF forbids");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > MAX_DEPTH) {
                    throw error("elements nest deeper than the limit of " + MAX_DEPTH);
                }
                if (++elements % ELEMENTS_PER_REPORT == 0) {
                    progress.checkCancelled();
                    progress.report(MeshFiles.STAGE, unpacked, entry.getSize());
                }
                unpackedAtElement = unpacked;
                onElement.accept(this);
            }
        }
    }

    private InputStream guarded(InputStream in) throws IOException {
        long most = MAX_STRETCH + MAX_RATIO * Math.min(entry.getCompressedSize(), Files.size(file));
        return new CheckedInputStream(in, checksum) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                unpacked += Math.max(count, 0);
                if (unpacked - unpackedAtElement > MAX_STRETCH) {
                    throw InputException.at(
                            file,
                            entry.getName(),
                            "an element is longer than the limit of " + (MAX_STRETCH >> 20) + " MiB");
                }
                if (unpacked > most) {
                    throw InputException.at(
                            file,
                            entry.getName(),
                            "it unpacks to more than the limit of " + MAX_RATIO + " times its size");
                }
                return count;
            }
        };
    }
}
