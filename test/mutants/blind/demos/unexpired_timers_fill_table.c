/* Thousands of sleeps that end long before their timeout all succeed. */
#include "demo.h"

int main(void)
{
    int timer = new_timer();
    for (int i = 0; i < 3000; i++) {
        arm(timer, 300);
        if (watch(timer, 'r', 60000) != 1)
            return 1;
    }
    return 0;
}
