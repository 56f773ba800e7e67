# Known failures of i386, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

[]
