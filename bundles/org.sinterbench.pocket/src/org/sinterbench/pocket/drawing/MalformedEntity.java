package org.sinterbench.pocket.drawing;

import java.nio.file.Path;
import org.sinterbench.core.InputException;

/** A fault of one entity, on its way to the code that knows the file's name. */
final class MalformedEntity extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;

    /** The cause follows the entity's type, as in "has no radius". */
    MalformedEntity(Entity entity, String cause) {
        super("the " + entity.type + " " + cause);
        place = entity.place;
    }

    InputException in(Path file) {
        return InputException.at(file, place, getMessage());
    }
}
