package org.sinterbench.core.extension;

import org.sinterbench.core.JobException;

/** A fault of a plug-in, which the message names. */
public final class PluginException extends JobException {
    private static final long serialVersionUID = 1L;

    PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
