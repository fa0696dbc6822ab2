#include "searcher/speller/context/confusions.h"

#include "common/base/strings.h"

/* Words that sound alike or nearly so, listed by a language model. */
#define COMMONEST "|their there they're |to too |its it's |your you're |then than |whose who's "
static const char groups[] = COMMONEST
    "|were where we're wear |of off |to too two |no know now |knew new |hear here |weather whether "
    "|which witch "
    "|write right |would wood |our hour are |one won |by buy bye |be bee |see sea |for four "
    "|ate eight |knows nose |hole whole |piece peace |week weak |wait weight |way weigh |meet "
    "meat |made maid |mail male |tail tale |sail sale |sell cell |sent cent scent |seen scene "
    "|seem seam |some sum |son sun |steal steel |stair stare |threw through |though tough "
    "|thought taught |caught court |road rode |role roll |read red |led lead |loose lose "
    "|losing loosing |lost loss |passed past |plain plane |pair pear |poor pour |rain reign "
    "rein |brake break |bored board |aloud allowed |bare bear |blew blue |dear deer |die dye "
    "|fair fare |flour flower |guessed guest |hair hare |heal heel |heard herd |higher hire "
    "|knight night |knot not |lessen lesson |main mane |missed mist |morning mourning |none nun"
    " |paws pause |principal principle |real reel |sight site cite |sole soul |stationary "
    "stationery |suite sweet |tide tied |toe tow |vain vein |waist waste |war wore |warn worn "
    "|weekly weakly |affect effect |affects effects |affected effected |accept except |access "
    "excess |advice advise |device devise |altar alter |angel angle |bath bathe |belief believe"
    " |beliefs believes |breath breathe |choice choose |cloths clothes |coarse course "
    "|complement compliment |conscience conscious |council counsel |costumer customer "
    "|costumers customers |dairy diary |decease disease |desert dessert |discreet discrete "
    "|elicit illicit |forth fourth |later latter |life live |leave live |lightening lightning "
    "|moral morale |patience patients |personal personnel |precede proceed |presence presents "
    "|price prize |proof prove |quiet quite |raise rise |safe save |sense since |thing think "
    "|things thinks |trail trial |board broad |bought brought |form from |feel fill |seat sit "
    "|cant can't |wont won't |lets let's |well we'll |an and |as has ";

span confusions_next(span word, size_t *passed) {
    const char *const end = groups + sizeof groups - 1;
    for (const char *at = groups + *passed;
         (at = find_bytes(at, (size_t)(end - at), word.bytes, word.length)) != NULL; at++) {
        if ((at[-1] != ' ' && at[-1] != '|') || at[word.length] != ' ')
            continue;
        while (at[-1] != '|')
            at--;
        const span group = {at, strcspn(at, "|")};
        *passed = (size_t)(at - groups) + group.length;
        return group;
    }
    return (span){"", 0};
}

bool confusions_are_commonest(span group) {
    return group.bytes < groups + strlen(COMMONEST);
}

span confusions_all(void) {
    return (span){groups, sizeof groups - 1};
}

span confusions_take(span *rest) {
    (void)span_take_one_of(rest, "|");
    const span word = {rest->bytes, strcspn(rest->bytes, " ")};
    *rest = span_from(*rest, word.length + 1);
    return word;
}
