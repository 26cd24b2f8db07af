"""Scoring checks against a table of tests."""
