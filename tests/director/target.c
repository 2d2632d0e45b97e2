#include "director/target.h"

#include "base/maths.h"
#include "support/check.h"

TEST(a_curve_reads_alike_however_it_is_typed) {
    static const char *const TYPED[] = {"0.9 0.7 1",      "0.9,0.7,1",  "0,9; 0,7; 1",
                                        "0,9, 0,7, 1",    " .9 .70 1 ", "90%,70%,100%",
                                        "90 % 70 % 100 %"};
    for (int i = 0; i < COUNT_OF(TYPED); i++) {
        Target target;
        CHECK_OK(target_parse(TYPED[i], &target, &t->error));
        assert_int_equal(target.count, 3);
        assert_float_equal(target_at(&target, 0), 0.9, 1e-6);
        assert_float_equal(target_at(&target, 2), 1, 1e-6);
        assert_float_equal(target_at(&target, 4), 0.7, 1e-6);
    }
}

TEST(a_bad_rate_is_named) {
    Target target;
    CHECK_REFUSED(target_parse("0.7 70", &target, &t->error), "not '70'");
    CHECK_REFUSED(target_parse("1%", &target, &t->error), "not '1%'");
    CHECK_REFUSED(target_parse("easy", &target, &t->error), "not 'easy'");
    CHECK_REFUSED(target_parse(" ; ", &target, &t->error), "empty");
}

RUN_CASES(CASE(a_curve_reads_alike_however_it_is_typed), CASE(a_bad_rate_is_named))
