#include "models/syntax/characters.h"

#include <limits.h>
#include <string.h>
#include <utf8proc.h>

enum {
    LAST_ASCII = 0x7F,
    LAST_IN_BASIC_PLANE = 0xFFFF,
    BYTE_ORDER_MARK = 0xFEFF,
};

static enum character_class ascii_class(char character)
{
    if (character >= 'a' && character <= 'z') {
        return CHARACTER_LOWER;
    }
    if ((character >= 'A' && character <= 'Z') || character == '_') {
        return CHARACTER_UPPER;
    }
    if (character >= '0' && character <= '9') {
        return CHARACTER_DIGIT;
    }
    if (character == ' ' || (character >= '\t' && character <= '\r')) {
        return CHARACTER_LAYOUT;
    }
    if (character < ' ' || character > '~' || character == '%') {
        return CHARACTER_OTHER;
    }
    if (strchr("(),[]|{}", character)) {
        return CHARACTER_PUNCTUATION;
    }
    if (strchr("'\"`", character)) {
        return CHARACTER_QUOTE;
    }
    return character == '!' || character == ';' ? CHARACTER_SOLO : CHARACTER_SYMBOL;
}

static enum character_class unicode_class(int32_t character)
{
    switch (utf8proc_category(character)) {
    case UTF8PROC_CATEGORY_LU:
        return CHARACTER_UPPER;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
        return CHARACTER_LOWER;
    case UTF8PROC_CATEGORY_NL: /* Roman numerals have case */
        return utf8proc_tolower(character) != character ? CHARACTER_UPPER : CHARACTER_LOWER;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ND:
        return CHARACTER_MARK;
    case UTF8PROC_CATEGORY_PC:
        return CHARACTER_CONNECTOR;
    case UTF8PROC_CATEGORY_ZS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
        return CHARACTER_LAYOUT;
    case UTF8PROC_CATEGORY_NO:
    case UTF8PROC_CATEGORY_ME:
        return CHARACTER_SOLO;
    case UTF8PROC_CATEGORY_CF: /* joining files end to end leaves byte-order marks inside */
        return character == BYTE_ORDER_MARK ? CHARACTER_LAYOUT : CHARACTER_SOLO;
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_CS:
        return CHARACTER_OTHER;
    default:
        return CHARACTER_SYMBOL;
    }
}

enum character_class character_class(int32_t character)
{
    return character <= LAST_ASCII ? ascii_class((char)character) : unicode_class(character);
}

bool character_is_visible(int32_t character)
{
    enum character_class class = character_class(character);
    return character == ' ' || character == '%' ||
           (class != CHARACTER_LAYOUT && class != CHARACTER_OTHER &&
            utf8proc_category(character) != UTF8PROC_CATEGORY_CF);
}

bool character_is_portable(int32_t character)
{
    /* Two accents that are new in Unicode 15, and a letter that Unicode bars from identifiers. */
    bool disputed = character == 0x0CF3 || character == 0x0ECE || character == 0x2E2F;
    return character <= LAST_IN_BASIC_PLANE && !disputed;
}

unsigned digit_value(char digit)
{
    if (digit >= '0' && digit <= '9') {
        return (unsigned)(digit - '0');
    }
    if (digit >= 'a' && digit <= 'z') {
        return (unsigned)(digit - 'a') + 10;
    }
    if (digit >= 'A' && digit <= 'Z') {
        return (unsigned)(digit - 'A') + 10;
    }
    return UINT_MAX;
}
