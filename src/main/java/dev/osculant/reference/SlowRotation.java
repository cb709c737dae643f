package dev.osculant.reference;

import dev.osculant.orbit.CartesianState;

/** A rotation that changes so slowly that a straight line in time describes it for an hour. */
record SlowRotation(Matrix3 atStart, Matrix3 perSecond) {

    static SlowRotation through(Matrix3 start, Matrix3 end, double seconds) {
        return new SlowRotation(start, Matrix3.ZERO.plus(1 / seconds, end.plus(-1, start)));
    }

    CartesianState apply(CartesianState state, double seconds) {
        Matrix3 now = atStart.plus(seconds, perSecond);
        return CartesianState.of(
                now.times(state.positionKm()),
                now.times(state.velocityKmS()).plus(perSecond.times(state.positionKm())));
    }

    SlowRotation inverse() {
        return new SlowRotation(atStart.transposed(), perSecond.transposed());
    }
}
