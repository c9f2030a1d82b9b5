package org.sinterbench.benchmark;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Reliefs;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.HeightGrid;
import org.sinterbench.zmap.Simplification;
import org.sinterbench.zmap.Simplifiers;
import org.sinterbench.zmap.SimplifySettings;

final class ZmapCase implements Case {
    private static final String DELATIN =
            """
            import Delatin from 'delatin';
            import fs from 'fs';
            const [width, height, tolerance] = process.argv.slice(2).map(Number);
            const bytes = fs.readFileSync('heights.bin');
            const heights = new Float64Array(bytes.buffer, bytes.byteOffset, width * height);
            const times = [];
            let tin;
            for (let run = 0; run < 5; run++) {
              const start = performance.now();
              tin = new Delatin(heights, width, height);
              tin.run(tolerance);
              times.push(performance.now() - start);
            }
            const seconds = times.slice(2).sort((a, b) => a - b)[1] / 1000;
            console.log(JSON.stringify({points: tin.coords.length / 2, seconds}));
            """;

    private boolean hasDelatin;

    @Override
    public String name() {
        return "zmap";
    }

    @Override
    public String description() {
        return "height grids, beside delatin (fetched with npm) and a full SVD";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Files.writeString(bench.file("delatin.mjs"), DELATIN);
        hasDelatin = bench.peer("fetching delatin", "npm", "install", "--silent", "--prefix", ".", "delatin@0.2.0")
                .isPresent();
        adaptive(bench, "mould, 201 x 241", mould(201, 241), 0.05);
        adaptive(bench, "mould, 2,000 x 2,000", mould(2000, 2000), 0.005);
        Path terrain = Checkout.root().resolveSibling("shared/corpus/zmap/DERIVED_grey16_delatin_14-2625-6369.png");
        if (Files.exists(terrain)) {
            HeightGrid tile = GridFiles.read(terrain, Values.DEFAULTS, new Warnings(), Progress.NONE);
            HeightGrid.Axis side = new HeightGrid.Axis(0, 1, 2000);
            adaptive(bench, "terrain, 512 x 512", tile, 2);
            adaptive(
                    bench,
                    "terrain mirrored to 2,000 x 2,000",
                    HeightGrid.of(side, side, (x, y) -> tile.height(mirrored((int) x), mirrored((int) y))),
                    2);
        } else {
            bench.note("the terrain was skipped: there is no " + terrain);
        }
        svd(bench);
        large(bench);
    }

    private void adaptive(Bench bench, String label, HeightGrid grid, double tolerance) throws IOException {
        bench.note(label + ", tolerance " + Numbers.exact(tolerance) + ":");
        Simplification result = Simplification.of(
                grid, Values.DEFAULTS.with(SimplifySettings.TOLERANCE, tolerance), new Warnings(), Progress.NONE);
        Bench.expect("the share within the tolerance", 1, result.errors().withinTolerance(), 0);
        int points = result.surface().pointCount();
        double seconds = bench.warm(
                "adaptive, " + Numbers.counted(points, "point"),
                3,
                () -> Simplifiers.adaptive(grid, tolerance, Progress.NONE));
        if (hasDelatin) {
            ByteBuffer heights =
                    ByteBuffer.allocate(Double.BYTES * grid.pointCount()).order(ByteOrder.nativeOrder());
            heights.asDoubleBuffer().put(matrix(grid).data);
            Files.write(bench.file("heights.bin"), heights.array());
            Measurement peer = bench.process(
                    "delatin, five runs",
                    1,
                    "node",
                    "delatin.mjs",
                    "" + grid.x().count(),
                    "" + grid.y().count(),
                    "" + tolerance);
            bench.note(String.format(
                    Locale.ROOT,
                    "delatin: %,.0f points in %.3f s warm; we use %.0f%% fewer in %.2f of its time",
                    peer.number("points"),
                    peer.number("seconds"),
                    100 * (1 - points / peer.number("points")),
                    seconds / peer.number("seconds")));
        }
    }

    private static void svd(Bench bench) {
        HeightGrid grid = mould(201, 241);
        DMatrixRMaj matrix = matrix(grid);
        int repeats = 10;
        double full = bench.warm("full SVD, 201 x 241, x 10", 5, () -> IntStream.range(0, repeats)
                .forEach(run -> {
                    SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
                    svd.decompose(matrix.copy());
                }));
        for (int rank : new int[] {0, 58}) {
            Values settings = Values.DEFAULTS.with(SimplifySettings.STEP, 0.773).with(SimplifySettings.RANK, rank);
            IntSupplier run = () -> Simplifiers.svd(grid, settings, new Warnings(), Progress.NONE)
                    .figures()
                    .rank();
            IntStream.range(0, 100).forEach(warming -> run.getAsInt());
            double ours = bench.warm("svd to rank " + run.getAsInt() + ", x 10", 9, () -> IntStream.range(0, repeats)
                    .forEach(again -> run.getAsInt()));
            bench.note("the full SVD takes " + Numbers.significant(full / ours, 3) + " times as long");
        }
    }

    private static void large(Bench bench) throws IOException {
        int side = 5000;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_USHORT_GRAY);
        IntStream.range(0, side).parallel().forEach(row -> image.getRaster()
                .setSamples(
                        0,
                        row,
                        side,
                        1,
                        0,
                        IntStream.range(0, side)
                                .map(column -> (int) (2000 * Reliefs.mould(column * 0.02, row * 0.024)))
                                .toArray()));
        ImageIO.write(image, "png", bench.file("large.png").toFile());
        for (String method : List.of("adaptive", "svd")) {
            Measurement run = bench.sinterbench(
                    method + ", 5,000 x 5,000, 2 GB",
                    1,
                    "-Xmx2g",
                    "simplify",
                    "large.png",
                    "--pitch=0.02",
                    "--z-scale=0.0005",
                    "--tolerance=0.01",
                    "--method=" + method,
                    "--json",
                    "-o",
                    "large.stl");
            Bench.expect("the number of points", side * side, run.number("inputPoints"), 0);
        }
    }

    private static int mirrored(int index) {
        return index / 512 % 2 == 0 ? index % 512 : 511 - index % 512;
    }

    private static HeightGrid mould(int columns, int rows) {
        return HeightGrid.of(
                new HeightGrid.Axis(0, 100.0 / (columns - 1), columns),
                new HeightGrid.Axis(0, 120.0 / (rows - 1), rows),
                Reliefs::mould);
    }

    private static DMatrixRMaj matrix(HeightGrid grid) {
        int columns = grid.x().count();
        return DMatrixRMaj.wrap(
                grid.y().count(),
                columns,
                IntStream.range(0, grid.pointCount())
                        .mapToDouble(i -> grid.height(i % columns, i / columns))
                        .toArray());
    }
}
