package dev.plotwire.data.tables;

/** How to read a date of three numbers that does not start with a year of four digits. */
public enum DateOrder {
    /** 03/04/20 is the 3rd of April 2020. */
    DMY,
    /** 03/04/20 is the 4th of March 2020. */
    MDY,
    /** 03/04/20 is the 20th of April 2003. */
    YMD
}
