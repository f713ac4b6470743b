orders:
  currency: EUR
