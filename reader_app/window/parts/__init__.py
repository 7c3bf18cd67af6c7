"""Controls that stay usable at any text size, by keyboard alone, and that never read text as markup."""
