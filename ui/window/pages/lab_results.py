"""An experiment's charts and tables, as far as it has got."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QSplitter, QTableView

from sudokudr.experiments.plan import Chart, Record, Summary, Table
from sudokudr.experiments.report import in_words, runs_table
from ui.window.plots.chart import ChartPlot
from ui.window.theme import look
from ui.window.widgets import Line, choose, column, combo, described, holder, quietly, row

_ROOT = QModelIndex()
Index = QModelIndex | QPersistentModelIndex


class _Rows(QAbstractTableModel):
    table = Table("", (), [])

    def show_table(self, table: Table) -> None:
        self.beginResetModel()
        self.table = table
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.table.columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        return in_words(self.table.rows[index.row()][index.column()]) if role == Qt.ItemDataRole.DisplayRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        named = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.table.columns[section].replace(" ", "\n", len(self.table.columns[section]) > 9) if named else None


class LabResults(QSplitter):
    chosen = Signal(object)  # A Trial.

    def __init__(self) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=6)
        self.records: list[Record] = []
        self.summary = Summary()
        self.charts, self.tables = combo("Chart", "Which chart to show"), combo("Table", "Which table to show")
        self.plot, self._rows = ChartPlot(), _Rows(self)
        self.table = described(QTableView(), "Results", "In the table Runs, click a run to open it")
        self.table.setModel(self._rows)
        self.table.setShowGrid(False)
        self.table.setTabKeyNavigation(False)
        self.table.setAlternatingRowColors(True)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setResizeContentsPrecision(40)
        self.table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self._hint = Line("muted")
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        chart = column(row(self.charts, None), self.plot.legend, self.plot, self._hint, grow=self.plot, margin=8)
        self.addWidget(holder(chart, "card"))
        self.addWidget(holder(column(row(self.tables, None), self.table, margin=8), "card"))
        self.setSizes([1000, 1100])
        self.charts.currentIndexChanged.connect(self._draw)
        self.tables.currentIndexChanged.connect(self._draw)
        self.splitterMoved.connect(self._draw)
        look().changed.connect(self._draw)
        self.plot.chosen.connect(self.chosen)
        self.table.clicked.connect(self._pick)
        self.table.activated.connect(self._pick)
        self.show_results([], Summary())

    def show_results(self, records: list[Record], summary: Summary) -> None:
        self.records, self.summary = records, Summary([*summary.tables, runs_table(records)], summary.charts)
        tables = [table.title for table in self.summary.tables] if records else []
        for box, titles in ((self.charts, [chart.title for chart in summary.charts]), (self.tables, tables)):
            box.setVisible(bool(titles))
            if titles != [box.itemText(index) for index in range(box.count())]:
                with quietly(box):
                    current = box.currentData()
                    box.clear()
                    for title in titles:
                        box.addItem(title, title)
                    choose(box, current)
        self._draw()

    def _draw(self) -> None:
        charts, scrolled = self.summary.charts, self.table.verticalScrollBar().value()
        self.plot.show_chart(charts[self.charts.currentIndex()] if charts else Chart("", "", "", []))
        self._hint.setText("Click a point to open its run in the debugger." * bool(self.plot.points))
        self._rows.show_table(self.summary.tables[self.tables.currentIndex()] if self.records else _Rows.table)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.resizeColumnsToContents()
        self.table.verticalScrollBar().setValue(scrolled)

    def _pick(self, index: QModelIndex) -> None:
        if self._rows.table is self.summary.tables[-1]:
            self.chosen.emit(self.records[index.row()].trial)
