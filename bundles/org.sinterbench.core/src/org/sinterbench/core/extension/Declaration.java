package org.sinterbench.core.extension;

import java.util.Map;

/**
 * One element of an {@code <extension>}.
 *
 * @param origin the bundle or jar, for messages
 */
record Declaration(String origin, Map<String, String> attributes, Factory factory) {
    /** Makes an object of the class that the element names. */
    @FunctionalInterface
    interface Factory {
        Object create() throws Exception;
    }
}
