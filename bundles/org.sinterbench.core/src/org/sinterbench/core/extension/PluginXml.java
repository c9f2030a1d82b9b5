package org.sinterbench.core.extension;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the declarations for one extension point from a {@code plugin.xml}. */
final class PluginXml {
    private static final int MAX_BYTES = 1 << 20;

    private PluginXml() {}

    static List<Declaration> read(InputStream in, String pointId, String origin, ClassLoader loader)
            throws IOException, XMLStreamException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new IOException("its plugin.xml is larger than the limit of 1 MiB");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        List<Declaration> found = new ArrayList<>();
        boolean inPoint = false;
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                if (depth == 2) {
                    inPoint = pointId.equals(xml.getAttributeValue(null, "point"));
                } else if (depth == 3 && inPoint) {
                    found.add(declaration(xml, origin, loader));
                }
            }
        }
        return found;
    }

    private static Declaration declaration(XMLStreamReader xml, String origin, ClassLoader loader) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return new Declaration(origin, attributes, () -> loader.loadClass(attributes.get("class"))
                .getConstructor()
                .newInstance());
    }
}
