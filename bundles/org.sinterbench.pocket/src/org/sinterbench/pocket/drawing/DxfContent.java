package org.sinterbench.pocket.drawing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** What a DXF file says about geometry: its unit, layers, blocks and entities. */
final class DxfContent {
    private static final int MAX_ENTITIES = 2_000_000;
    private static final int MAX_NUMBERS = 20_000_000;
    private static final int NAME = 2;
    private static final int LAYER = 8;
    private static final int VARIABLE = 9;
    private static final int PAPER_SPACE = 67;
    private static final Set<String> WITH_NUMBERS = Set.of("INSERT", "VERTEX", "BLOCK", "LAYER");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})");
    private static final Pattern CODE_PAGE = Pattern.compile("(?:ANSI_|DOS)(\\d{3,4})");

    final List<Entity> entities = new ArrayList<>();

    /** By {@link Entity#key}. */
    final Map<String, Entity> blocks = new HashMap<>();

    final Map<String, Entity> layers = new HashMap<>();

    /** The value of $INSUNITS. */
    int unitCode;

    int paperSpaceEntities;

    private final Path file;
    private final Tags tags;
    private final Progress progress;
    private final Map<String, String> sharedNames = new HashMap<>();
    private int code;
    private int entityCount;
    private int numberCount;

    private DxfContent(Path file, Tags tags, Progress progress) {
        this.file = file;
        this.tags = tags;
        this.progress = progress;
    }

    static DxfContent read(Path file, Progress progress) {
        try (Tags tags = Tags.open(file)) {
            DxfContent content = new DxfContent(file, tags, progress);
            content.readSections();
            return content;
        }
    }

    private void readSections() {
        boolean hasEntities = false;
        for (code = tags.next(); code != Tags.END && !isAt("EOF"); code = tags.next()) {
            if (isAt("SECTION")) {
                advance();
                String section = Entity.key(tags.text());
                hasEntities |= section.equals("ENTITIES");
                switch (section) {
                    case "HEADER" -> readHeader();
                    case "TABLES" -> readRecords(this::addLayer);
                    case "BLOCKS" -> readBlocks();
                    case "ENTITIES" -> readRecords(this::addEntity);
                    default -> skipSection();
                }
            } else if (code == 0 && !isAt("ENDSEC")) {
                throw error(PlainText.excerpt(tags.text()) + " is outside any section");
            }
        }
        if (!hasEntities) {
            throw InputException.in(file, "it has no ENTITIES section, so it is not a DXF drawing or is cut short");
        }
    }

    private void skipSection() {
        while (code != Tags.END && !isAt("ENDSEC")) {
            code = tags.next();
        }
    }

    private void readHeader() {
        String variable = "";
        for (advance(); !isAt("ENDSEC"); advance()) {
            if (code == VARIABLE) {
                variable = Entity.key(tags.text());
            } else if (variable.equals("$INSUNITS") && code == Entity.FLAGS) {
                unitCode = (int) tags.number();
            } else if (variable.equals("$DWGCODEPAGE")) {
                Matcher page = CODE_PAGE.matcher(Entity.key(tags.text()));
                if (page.matches()) {
                    Stream.of("windows-", "ms", "cp")
                            .map(prefix -> prefix + page.group(1))
                            .filter(Charset::isSupported)
                            .findFirst()
                            .map(Charset::forName)
                            .ifPresent(tags::useCodePage);
                }
            }
        }
    }

    private void addLayer(Entity entry) {
        if (entry.type.equals("LAYER")) {
            layers.put(Entity.key(entry.name), entry);
        }
    }

    private void addEntity(Entity entity) {
        if (entity.number(PAPER_SPACE, 0) == 1) {
            paperSpaceEntities += entity.type.equals("VIEWPORT") ? 0 : 1;
        } else {
            entities.add(entity);
        }
    }

    private void readBlocks() {
        Deque<Entity> open = new ArrayDeque<>();
        readRecords(entity -> {
            if (entity.type.equals("BLOCK")) {
                blocks.put(Entity.key(entity.name), entity);
                open.push(entity);
            } else if (entity.type.equals("ENDBLK")) {
                open.clear();
            } else if (!open.isEmpty()) {
                open.peek().children.add(entity);
            }
        });
    }

    /** Reads to the end of a section. Vertices go to their polyline, and an insert's attributes are dropped. */
    private void readRecords(Consumer<Entity> sink) {
        do {
            advance();
        } while (code != 0);
        Entity last = null;
        while (!isAt("ENDSEC")) {
            Entity entity = readRecord();
            if (entity.type.equals("VERTEX") && last != null && last.type.equals("POLYLINE")) {
                last.children.add(entity);
            } else if (!entity.type.equals("SEQEND") && !entity.type.equals("ATTRIB")) {
                sink.accept(entity);
                last = entity;
            }
        }
    }

    private Entity readRecord() {
        progress.checkCancelled();
        Entity entity = new Entity(shared(Entity.key(tags.text())), tags.place());
        if (++entityCount > MAX_ENTITIES) {
            throw error("there are more than " + Numbers.grouped(MAX_ENTITIES) + " entities");
        }
        boolean wanted = Entity.SHAPES.contains(entity.type) || WITH_NUMBERS.contains(entity.type);
        for (advance(); code != 0; advance()) {
            if (code == LAYER) {
                entity.layer = tags.text().isEmpty() ? "0" : shared(unescaped(tags.text()));
            } else if (code == NAME && wanted) {
                entity.name = shared(unescaped(tags.text()));
            } else if (code == PAPER_SPACE || wanted && (code >= 10 && code <= 90 || code >= 210 && code <= 230)) {
                entity.codes.add(code);
                entity.values.add(tags.number());
                if (++numberCount > MAX_NUMBERS) {
                    throw error("there are more than " + Numbers.grouped(MAX_NUMBERS) + " coordinates");
                }
            }
        }
        return entity;
    }

    private static String unescaped(String name) {
        return name.indexOf('\\') < 0
                ? name
                : ESCAPE.matcher(name)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    private String shared(String name) {
        return sharedNames.computeIfAbsent(name, PlainText::oneLine);
    }

    private boolean isAt(String keyword) {
        return code == 0 && tags.text().equalsIgnoreCase(keyword);
    }

    private void advance() {
        code = tags.next();
        if (code == Tags.END) {
            throw error("the file ends in the middle of a section, so it is cut short");
        }
    }

    private InputException error(String cause) {
        return InputException.at(file, tags.place(), cause);
    }
}
