package org.sinterbench.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.testing.Mutations;

class NumberTableTest {
    private static NumberTable table(String text) {
        return new NumberTable(
                LineReader.of(Path.of("t.csv"), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), 3);
    }

    private static double[] read(NumberTable table) {
        try (table) {
            DoubleList all = new DoubleList();
            for (double[] row = table.next(); row != null; row = table.next()) {
                Arrays.stream(row).forEach(all::add);
            }
            return all.toArray();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,-0.5\n1234.5,4,6",
                "1, 2, -0.5\n1234.5, 4, 6,,",
                "1;2;-0,5\n;;\n1.234,5;4;6",
                "1 2 -0,5\n  1234,5\t4   6",
                "id,x,y,z,note\nP1,1,2,-0.5\nP2,1234.5,4,6,\"a, b\"",
                "sep=;\nPlate 7\nx;y;z\n1;2;-0.5\n# checked\n1234.5;4;6",
                "\"1\",\"2\",\"-0,5\"\n\"1234,5\",4,6",
                "\t1\t2\t\u22120.5\n\t1,234.5\t4\t6E0",
                "2026\n\n,x,y,z\n,1,2,-.5\n,1234.5,4,+6"
            })
    void tablesAsPeopleSaveThemReadAlike(String text) {
        assertArrayEquals(new double[] {1, 2, -0.5, 1234.5, 4, 6}, read(table(text)));
    }

    @Test
    void aRowOfUnitsJoinsTheNamesAboveIt() {
        try (NumberTable table = table("Report\nY;X;Deviation\nmm;mm;mm\n1;2;3")) {
            table.next();
            assertEquals(List.of("y mm", "x mm", "deviation mm"), table.header());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "1,2,x3/4,5,6@line 1: expected 3 numbers",
                "1,2/4,5,6@line 1: expected 3 numbers",
                "a,b,c,d/NaN,1,2,3/4,5,6,7@line 3: column 1 holds a number",
                "1,2,3/4,5@line 2: expected 3 numbers",
                "1,2,3/4,,6@line 2: column 2 is empty",
                "1.5;2;3/1,234;5;6@line 2: \"1,234\" is ambiguous",
                "1;2;3/#DIV!;5;6@line 2: column 1 holds"
            })
    void aDamagedRowIsNamed(String rows, String message) {
        InputException error = assertThrows(InputException.class, () -> read(table(rows.replace('/', '\n'))));
        assertTrue(error.getMessage().startsWith("t.csv, " + message), error.getMessage());
    }

    @Test
    void damageGivesAResultOrOurError(@TempDir Path folder) throws IOException {
        byte[] sound = ("x;y;z\n" + "1,5;2;\"3\"\n".repeat(6)).getBytes(StandardCharsets.UTF_8);
        Mutations.check(sound, folder.resolve("t.csv"), 500, file -> read(new NumberTable(LineReader.open(file), 3)));
    }
}
