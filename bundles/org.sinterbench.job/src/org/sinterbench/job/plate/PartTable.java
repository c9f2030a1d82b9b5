package org.sinterbench.job.plate;

import java.nio.file.Path;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.Part;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.scan.ScanSettings;

/** Lists each part's position, settings and energy density as CSV. */
public final class PartTable {
    private static final int DECIMALS = 4;

    private PartTable() {}

    /** Writes the table. Energy density is power / (speed x hatch spacing x layer thickness). */
    public static void write(BuildPlan plan, Path file) {
        double thickness = plan.layering().thickness();
        AtomicFile.writeText(file, out -> {
            out.write("id,name,strategy,x_mm,y_mm,power_w,speed_mm_s,hatch_mm,layer_mm,energy_density_j_mm3\n");
            int id = 0;
            for (Part part : plan.project().parts()) {
                double power = part.recipe().get(ScanSettings.POWER);
                double speed = part.recipe().get(ScanSettings.SPEED);
                double hatch = part.recipe().get(ScanSettings.HATCH);
                out.write(++id + "," + PlainText.csv(part.name()) + ","
                        + PlainText.csv(part.recipe().get(ScanSettings.STRATEGY)));
                for (double figure : new double[] {
                    part.x(), part.y(), power, speed, hatch, thickness, power / (speed * hatch * thickness)
                }) {
                    out.write("," + Numbers.format(figure, DECIMALS));
                }
                out.write('\n');
            }
        });
    }
}
