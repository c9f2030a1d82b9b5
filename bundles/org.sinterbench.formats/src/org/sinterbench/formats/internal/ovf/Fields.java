package org.sinterbench.formats.internal.ovf;

import java.util.List;
import org.sinterbench.scan.ScanBlock;

/** The field numbers of the OpenVectorFormat messages that we use. */
final class Fields {
    static final byte[] MAGIC = {'L', 'V', 'F', '!'};

    /** Of both look-up tables. */
    static final int TABLE_SHELL = 1;

    static final int TABLE_ENTRIES = 2;

    static final int MAP_KEY = 1;
    static final int MAP_VALUE = 2;

    static final int JOB_METADATA = 2;
    static final int JOB_MARKING = 3;
    static final int JOB_PARTS = 4;
    static final int JOB_PLANE_COUNT = 6;
    static final int JOB_METADATA_NAME = 3;
    static final int JOB_METADATA_AUTHOR = 4;
    static final int PART_NAME = 1;

    static final int MARKING_POWER = 1;
    static final int MARKING_SPEED = 2;
    static final int MARKING_JUMP_SPEED = 5;
    static final int MARKING_JUMP_DELAY = 11;
    static final int MARKING_MARK_DELAY = 14;
    static final int MARKING_POLYGON_DELAY = 15;

    static final int PLANE_X = 2;
    static final int PLANE_Y = 3;
    static final int PLANE_Z = 4;
    static final int PLANE_FIRST_ROTATION = 5;
    static final int PLANE_LAST_ROTATION = 7;
    static final int PLANE_BLOCK_COUNT = 8;
    static final int PLANE_REPEATS = 9;
    static final int PLANE_NUMBER = 10;

    static final int BLOCK_LINES = 1;
    static final int BLOCK_HATCHES = 2;
    static final int BLOCK_POINTS = 3;
    static final int BLOCK_ARCS = 4;
    static final int BLOCK_ELLIPSES = 5;
    static final int BLOCK_PAUSE = 10;
    static final int BLOCK_LAST_KIND = 12;
    static final int BLOCK_MARKING_KEY = 50;
    static final int BLOCK_REPEATS = 54;
    static final int BLOCK_METADATA = 100;
    static final int BLOCK_LPBF = 101;
    static final int POINTS = 1;
    static final int METADATA_PART_KEY = 3;

    /** 0 for volume and 1 for contour. */
    static final int LPBF_AREA = 1;

    /** An index into {@link #SKINS}. */
    static final int LPBF_SKIN = 2;

    static final List<ScanBlock.Skin> SKINS = List.of(ScanBlock.Skin.CORE, ScanBlock.Skin.DOWN, ScanBlock.Skin.UP);

    private Fields() {}
}
