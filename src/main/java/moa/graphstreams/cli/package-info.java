/**
 * The command line: words in, one MOA task run, an exit code out. MOA's own {@code DoTask} exits
 * with 0 after a failure, hides the cause of a bad option and splits values at spaces.
 */
@NullMarked
package moa.graphstreams.cli;

import org.jspecify.annotations.NullMarked;
