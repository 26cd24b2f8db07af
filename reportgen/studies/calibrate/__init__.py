"""Fitting constants to tests, and Monte Carlo simulation."""
