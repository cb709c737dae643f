package dev.osculant.files;

import java.io.IOException;

/** A reader of one line-by-line format. */
interface LineFormat {

    void read(Lines lines) throws IOException;
}
