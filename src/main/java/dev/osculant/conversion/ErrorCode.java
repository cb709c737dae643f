package dev.osculant.conversion;

/** Why an input gave no elements. */
public enum ErrorCode {
    ZERO_POSITION,
    ZERO_VELOCITY,
    RECTILINEAR,
    NON_FINITE,
    OUT_OF_RANGE,
    NOT_ELLIPTIC,
    UNKNOWN_FRAME,
    UNKNOWN_CENTER,
    MISSING_FIELD,
    UNDECODABLE,
    UNKNOWN_SCHEMA
}
