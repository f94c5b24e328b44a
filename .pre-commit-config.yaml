# The tools come from the project's own environment, so a commit is checked by the same versions as .ci/run uses.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: ruff format --force-exclude
        language: system
        types: [python]
      - id: lint-imports
        name: imports go one way
        entry: lint-imports
        language: system
        types: [python]
        pass_filenames: false
