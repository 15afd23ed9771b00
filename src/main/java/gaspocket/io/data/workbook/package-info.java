/** Reads an .xlsx workbook as its owner sees it. The format is ECMA-376, transitional or strict: Part 1, §18, and Part 2. */
@NullMarked
package gaspocket.io.data.workbook;

import org.jspecify.annotations.NullMarked;
