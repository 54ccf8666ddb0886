package rankone.linalg.sylvester;

import rankone.linalg.Matrix;

/** Real and imaginary parts, kept apart so that the real kernels serve. */
record ComplexMatrix(Matrix re, Matrix im) {
    static ComplexMatrix of(Matrix real) {
        return new ComplexMatrix(real, Matrix.zeros(real.rows(), real.columns()));
    }

    ComplexMatrix times(ComplexMatrix other) {
        Matrix real = re.times(other.re);
        real.add(-1, im.times(other.im));
        Matrix imaginary = re.times(other.im);
        imaginary.add(1, im.times(other.re));
        return new ComplexMatrix(real, imaginary);
    }

    ComplexMatrix transposed() {
        return new ComplexMatrix(re.transposed(), im.transposed());
    }

    ComplexMatrix conjugate() {
        return new ComplexMatrix(re, im.scaled(-1));
    }

    double abs(int i, int j) {
        return StrictMath.hypot(re.get(i, j), im.get(i, j));
    }
}
