/** Generators of graph streams whose changes and outliers are known. */
@NullMarked
package moa.streams.generators.cd;

import org.jspecify.annotations.NullMarked;
