p(a). p(b).
