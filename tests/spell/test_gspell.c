/* gspell as its users run it. */
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    write_file("words", "the\t9000\na\t5000\nof\t5000\nis\t2000\nfriend\t300\nlot\t200\nallot\t2\nt"
                        "ech\t20\nbe\t900\n"
                        "cause\t50\nbecause\t600\nwell\t300\nknown\t200\ndoesn'"
                        "t\t80\nParis\t40\ncafé\t30\nreceive\t60\n"
                        "quick\t40\nfox\t10\nx-ray\t9\ncat\t25\ncot\t25\n");
    expect_output("gidx build --format counts words", 0, "");
}

TestSuite(gspell, .init = start, .fini = scratch_leave);

Test(gspell, reports_place_word_and_suggestions) {
    write_file("text", "the cafe\u0301 😊 frend\n\nTeh zzzzqqqqzzzz\n");
    expect_output("gspell -n 1 text", 1,
                  "text:1:12: frend -> friend\ntext:3:1: Teh -> The\ntext:3:5: zzzzqqqqzzzz\n");
    expect_output("echo 'a frend' | gspell --json -n 1", 1,
                  "{\"file\":\"stdin\",\"line\":1,\"column\":3,\"word\":\"frend\",\"suggestions\":["
                  "\"friend\"],\"offset\":2,\"length\":5,\"kind\":\"unknown\"}\n");
    expect_output("echo 'The friend' | gspell", 0, "");
    expect_output("gspell -l missing text", 2, "frend\nTeh\nzzzzqqqqzzzz\n");
}

Test(gspell, knows_case_apostrophes_and_hyphens) {
    expect_output("echo \"THE Fox PARIS doesn't doesn’t well-known x-ray friend’s\" | gspell", 0,
                  "");
    expect_output("echo 'paris well-knwon' | gspell -l", 0, "paris\nknwon\n");
    expect_output("echo 'Teh TEH teh paris doens’t doesnt frend’s well-knwon' | gspell --fix", 0,
                  "The THE the Paris doesn’t doesn't friend’s well-known\n");
}

Test(gspell, leaves_alone_what_is_no_word_of_its_own) {
    expect_output("echo '3.14 42nd mp3 https://exmple.org/frend?a=b frend@exmple.org www.frend.com "
                  "/usr/frend my_frend друг 友達' | gspell",
                  0, "");
}

Test(gspell, splits_and_joins) {
    expect_output("gspell --suggest -n 1 alot 'be cause' ofthe", 0,
                  "alot\ta lot\nbe cause\tbecause\nofthe\tof the\n");
    expect_output("echo 'bec ause of alot' | gspell --fix", 0, "because of a lot\n");
    expect_output("gspell --segment Thequickfox 'isafriend, of42cat'", 0,
                  "The quick fox\nis a friend, of 42 cat\n");
    expect_output("echo thefox | gspell --segment --json", 0,
                  "{\"text\":\"thefox\",\"segmented\":\"the fox\"}\n");
}

Test(gspell, suggests_by_distance_and_count) {
    expect_output("echo teh | gspell --suggest -n 2", 0, "teh\tthe\nteh\ttech\n");
    expect_output("gspell --suggest -n 1 tech", 0, "tech\ttech\n");
    expect_output("gspell --suggest zzzzqqqqzzzz", 1, "");
    expect_output("printf 'a\\tb\\nfrend\\n' | gspell --suggest -n 1", 2, "frend\tfriend\n");
}

Test(gspell, fix_changes_no_other_byte) {
    write_bytes("text", "\xEF\xBB\xBF a  frend\r\n\tcafe\xCC\x81\0\xFF fr\xFFnd\rcxt zzzzqqqq teh",
                44);
    write_bytes("fixed",
                "\xEF\xBB\xBF a  friend\r\n\tcafe\xCC\x81\0\xFF fr\xFFnd\rcxt zzzzqqqq the", 45);
    const outcome got = shell("gspell --fix text | cmp - fixed");
    cr_expect(got.status == 0 && strstr(got.err, "text:2: not valid UTF-8") != NULL, "%s%s",
              got.out, got.err);
}

Test(gspell, fix_keeps_the_encoding) {
    expect_output("echo 'a frend of the cafe' | iconv -t UTF-16 | gspell --fix > out\n"
                  "echo 'a friend of the café' | iconv -t UTF-16 | cmp - out",
                  0, "");
    expect_output("printf 'cafe \\201 \\351 teh' | gspell --fix --encoding windows-1252", 0,
                  "caf\xE9 \x81 \xE9 the");
    expect_output("printf 'cafe teh \\301' | gspell --fix --encoding KOI8-R", 0, "cafe the \xC1");
}

Test(gspell, a_personal_list_is_accepted_and_suggested) {
    write_file("mine", "gsearch\n");
    expect_output("echo 'Gsearch gserch' | gspell -p mine -n 1", 1,
                  "stdin:1:9: gserch -> gsearch\n");
    expect_refusal("gspell -p missing", "missing: cannot open");
}

Test(gspell, answers_outsize_input) {
    expect_output("yes 'the frend of a fox' | head -n 530000 | tr '\\n' ' ' > long; gspell --fix "
                  "long | grep -o friend | wc -l\n"
                  "gspell -n 1 long | tail -1",
                  0, "530000\nlong:1:10069986: frend -> friend\n");
    expect_output("head -c 5000 /dev/zero | tr '\\0' a > word; gspell word | wc -c; gspell --fix "
                  "word | cmp - word; gspell --segment < word | wc -l",
                  0, "5011\n1\n");
    expect_output("{ printf a; head -c 100 /dev/zero | tr '\\0' -; yes cta- | head -n 100 | tr -d "
                  "'\\n'; } | gspell -l | wc -l",
                  0, "100\n");
}

Test(gspell, a_plain_english_list_gives_sensible_corrections) {
    expect_output("gidx build /usr/share/dict/american-english; for rules in none en; do\n"
                  "echo 'Teh goverment recieved alot of mail becuase wich dont' | gspell -r $rules "
                  "--fix; done | uniq",
                  0, "The government received a lot of mail because which don't\n");
    expect_output(
        "gspell -r en --suggest -n 1 fone nessesary; gspell --segment jumpsoverthelazydog", 0,
        "fone\tphone\nnessesary\tnecessary\njumps over the lazy dog\n");
}

Test(gspell, counts_come_from_running_text) {
    write_file(
        "corpus",
        "The cat saw the dog’s tail. Cats, in Paris, see 42 www.example.org\nthe well-known cat\n");
    expect_output("gidx build --format text corpus; gidx dump | tr '\\t\\n' ': '", 0,
                  "Cats:1 Paris:1 cat:2 dog's:1 in:1 saw:1 see:1 tail:1 the:3 well-known:1 ");
}

Test(gspell, refuses_what_makes_no_sense) {
    expect_refusal("gspell --fix --suggest", "give just one of");
    expect_refusal("gspell --fix a b", "--fix takes one file");
    expect_refusal("gspell --fix --json", "--json is for the report");
    expect_refusal("gspell -d missing", "no such index file");
}

Test(gspell, a_number_keeps_the_letters_that_belong_to_it) {
    expect_output(
        "gspell -d en_US --segment the2ndfloor 1stand22ndplace the1990swere 4things 11stop", 0,
        "the 2nd floor\n1st and 22nd place\nthe 1990s were\n4 things\n11 stop\n");
    expect_output("printf '%s\\n' my MP3 player | gidx build -; gspell --segment mymp3player", 0,
                  "my mp3 player\n");
}

Test(gspell, a_sign_is_no_slip_for_a_word) {
    expect_output("gspell -d en_US --suggest -- , - '?!' € 😀 \"'\"", 1, "");
    expect_output("echo '&:and:0.1' > rules; gspell -d en_US -r rules --suggest '&'", 0,
                  "&\tand\n");
    expect_output(
        "printf '%s\\n' A12345 :-\\) | gidx build --format words -; gspell --suggest 12354 :-]", 0,
        "12354\tA12345\n:-]\t:-)\n");
}

/* A line of NULs would be refused for its length, were the file read. */
Test(gspell, a_file_that_is_too_long_to_hold_is_refused_unread) {
    expect_output("yes teh | head -n 9000 > long.txt; truncate -s 513M long.txt", 0, "");
    expect_refusal("gspell --fix --write long.txt", "limit of 512 MiB for --write");
    expect_refusal("gspell --fix --diff < long.txt", "limit of 512 MiB for --write");
    expect_refusal("gspell --syntax markdown long.txt", "limit of 512 MiB; --syntax plain");
}
