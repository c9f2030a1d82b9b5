package org.sinterbench.core.parameter;

import java.util.List;
import java.util.Locale;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/**
 * The declaration of a setting.
 *
 * @param <T> the type of its values
 */
public sealed interface Parameter<T> {
    /** The name in files and after {@code --set}, in lower case with dashes. It never changes once released. */
    String key();

    /** A short name for forms, such as "Hatch spacing". */
    String label();

    /** A sentence on what the setting does. */
    String help();

    T defaultValue();

    default Unit unit() {
        return Unit.NONE;
    }

    /** Says which values are allowed, such as "a number from 0.01 to 5 mm". */
    String range();

    /**
     * Reads and validates a value as a user types it.
     *
     * @throws InputException naming the setting and what it allows
     */
    T parse(String text);

    /** Writes a value so that {@link #parse} returns it. */
    default String format(T value) {
        return value.toString();
    }

    private static InputException refusal(Parameter<?> parameter, String text) {
        return new InputException(
                parameter.label() + " must be " + parameter.range() + ", not " + PlainText.excerpt(text) + ".");
    }

    private static double number(Parameter<?> parameter, String text, double min, double max) {
        String digits = text.strip();
        String symbol = parameter.unit().symbol();
        double value = Numbers.parse(
                digits.endsWith(symbol) ? digits.substring(0, digits.length() - symbol.length()) : digits);
        if (!(value >= min && value <= max)) {
            throw refusal(parameter, text);
        }
        if (digits.matches("[-+]?[1-9]\\d{0,2},\\d{3}\\D*") && value * 1000 >= min && value * 1000 <= max) {
            throw new InputException(parameter.label() + " " + PlainText.excerpt(text) + " could be "
                    + Numbers.exact(value) + " or " + Numbers.format(value * 1000, 0) + ". Write one of those.");
        }
        return value;
    }

    private static void requireInRange(String key, double min, double max, double defaultValue) {
        if (!(defaultValue >= min && defaultValue <= max)) {
            throw new IllegalArgumentException("the default of " + key + " is outside its range");
        }
    }

    /** A real number within inclusive bounds. */
    record Decimal(String key, String label, Unit unit, double min, double max, Double defaultValue, String help)
            implements Parameter<Double> {
        public Decimal {
            requireInRange(key, min, max, defaultValue);
        }

        @Override
        public String range() {
            return "a number from " + Numbers.exact(min) + " to " + unit.after(Numbers.exact(max));
        }

        @Override
        public Double parse(String text) {
            return number(this, text, min, max);
        }

        @Override
        public String format(Double value) {
            return Numbers.exact(value);
        }
    }

    /** A whole number within inclusive bounds. */
    record Whole(String key, String label, Unit unit, int min, int max, Integer defaultValue, String help)
            implements Parameter<Integer> {
        public Whole {
            requireInRange(key, min, max, defaultValue);
        }

        @Override
        public String range() {
            return "a whole number from " + min + " to " + unit.after(Integer.toString(max));
        }

        @Override
        public Integer parse(String text) {
            // Only digits: "1,000" and "1.000" would otherwise pass for 1.
            if (text.contains(",") || text.matches(".*\\.\\d{3}.*")) {
                throw refusal(this, text);
            }
            double value = number(this, text, min, max);
            if (value != Math.rint(value)) {
                throw refusal(this, text);
            }
            return (int) value;
        }
    }

    /** On or off. */
    record Flag(String key, String label, Boolean defaultValue, String help) implements Parameter<Boolean> {
        @Override
        public String range() {
            return "true or false";
        }

        @Override
        public Boolean parse(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on", "1" -> true;
                case "false", "no", "off", "0" -> false;
                default -> throw refusal(this, text);
            };
        }
    }

    /**
     * One of a list of options, each written as its id.
     *
     * @param <V> the options' type: an enum, whose {@code BACK_AND_FORTH} has the id {@code back-and-forth}, or String
     */
    record Choice<V>(String key, String label, List<V> options, V defaultValue, String help) implements Parameter<V> {
        public Choice {
            options = List.copyOf(options);
            if (!options.contains(defaultValue)) {
                throw new IllegalArgumentException("the default of " + key + " is not among its options");
            }
        }

        /** A choice among all constants of an enum. */
        public static <E extends Enum<E>> Choice<E> of(String key, String label, E defaultValue, String help) {
            return new Choice<>(
                    key, label, List.of(defaultValue.getDeclaringClass().getEnumConstants()), defaultValue, help);
        }

        /** The options' ids, in order. */
        public List<String> ids() {
            return options.stream().map(this::format).toList();
        }

        @Override
        public String range() {
            return "one of " + String.join(", ", ids());
        }

        @Override
        public V parse(String text) {
            return options.stream()
                    .filter(option -> format(option).equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> refusal(this, text));
        }

        @Override
        public String format(V value) {
            return value instanceof Enum<?> constant
                    ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                    : value.toString();
        }
    }

    /** Free text, of one line or several. */
    record Text(String key, String label, boolean multiline, String defaultValue, String help)
            implements Parameter<String> {
        @Override
        public String range() {
            return multiline ? "text" : "one line of text";
        }

        @Override
        public String parse(String text) {
            if (!multiline && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
                throw refusal(this, text);
            }
            return text.replace("\r\n", "\n").replace('\r', '\n');
        }
    }
}
