/** The outlier scorers as MOA classifiers. */
@NullMarked
package moa.classifiers;

import org.jspecify.annotations.NullMarked;
