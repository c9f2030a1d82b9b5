package org.sinterbench.scan;

/** All that describes a block but its geometry. */
record Exposure(ScanBlock.Role role, ScanBlock.Skin skin, double power, double speed) {
    ScanBlock block(ScanBlock.Shape shape, float[] points) {
        return new ScanBlock(role, skin, shape, points, power, speed);
    }
}
