"""An experiment's charts and tables, as far as it has got."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtWidgets import QComboBox, QSplitter, QStackedLayout, QTableView

from sudokudr.experiments.plan import Chart, HeatMap, Record, Summary, Table
from sudokudr.experiments.report import about_intervals, in_words, runs_table
from ui.window.plots.chart import ChartPlot
from ui.window.plots.heat_map import HeatMapPlot
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel, choose, column, combo, container, described, row, signals_blocked
from ui.window.widgets.qt_names import ModelIndex

_ROOT = QModelIndex()
_NO_TABLE = Table("", (), [])
_NO_CHART = Chart("", "", "", [])
_ONE_LINE_CHARACTERS = 9  # A longer heading is wider than its numbers, and takes two lines.
_ROWS_MEASURED = 40  # For the columns' widths. Measuring thousands would stall the window.


class _Rows(QAbstractTableModel):
    table = _NO_TABLE

    def show_table(self, table: Table) -> None:
        self.beginResetModel()
        self.table = table
        self.endResetModel()

    def rowCount(self, parent: ModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: ModelIndex = _ROOT) -> int:
        return len(self.table.columns)

    def data(self, index: ModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return in_words(self.table.rows[index.row()][index.column()])

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        heading = self.table.columns[section]
        if len(heading) > _ONE_LINE_CHARACTERS:
            return heading.replace(" ", "\n", 1)
        return heading


def _offer(box: QComboBox, titles: list[str]) -> None:
    """Fill a box with these titles. The user's choice stays, if it is among them."""
    box.setVisible(bool(titles))
    if titles == [box.itemText(index) for index in range(box.count())]:
        return
    with signals_blocked(box):
        current = box.currentData()
        box.clear()
        for title in titles:
            box.addItem(title, title)
        choose(box, current)


class LabResults(QSplitter):
    chosen = Signal(object)  # A Trial.

    def __init__(self) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=6)
        self.records: list[Record] = []
        self.summary = Summary()
        self.charts = combo("Chart", "Which chart to show")
        self.tables = combo("Table", "Which table to show")
        self.plot = ChartPlot()
        self.heat_map = HeatMapPlot()
        self._usual_hint = ""
        self._rows = _Rows(self)
        self.table = described(QTableView(), "Results", "In the table Runs, click a run to open it")
        self.table.setModel(self._rows)
        self.table.setShowGrid(False)
        self.table.setTabKeyNavigation(False)
        self.table.setAlternatingRowColors(True)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setResizeContentsPrecision(_ROWS_MEASURED)
        self.table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self._hint = SteadyLabel("muted", lines=2)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._plots = QStackedLayout()
        for plot in (self.plot, self.heat_map):
            self._plots.addWidget(container(column(plot.legend, plot, grow=plot)))
            plot.chosen.connect(self.chosen)
        chart = column(row(self.charts, None), self._plots, self._hint, grow=self._plots, margin=8)
        self.addWidget(container(chart, "card"))
        self.addWidget(container(column(row(self.tables, None), self.table, margin=8), "card"))
        self.setSizes([1000, 1100])
        self.charts.currentIndexChanged.connect(self._draw)
        self.tables.currentIndexChanged.connect(self._draw)
        self.splitterMoved.connect(self._draw)
        appearance().changed.connect(self._draw)
        self.heat_map.told.connect(lambda text: self._hint.setText(text or self._usual_hint))
        self.table.clicked.connect(self._pick)
        self.table.activated.connect(self._pick)
        self.show_results([], Summary())

    def show_results(self, records: list[Record], summary: Summary) -> None:
        self.records = records
        self.summary = Summary([*summary.tables, runs_table(records)], summary.charts)
        tables = [table.title for table in self.summary.tables] if records else []
        _offer(self.charts, [chart.title for chart in summary.charts])
        _offer(self.tables, tables)
        self._draw()

    def _draw(self) -> None:
        charts = self.summary.charts
        scrolled = self.table.verticalScrollBar().value()
        chart = charts[self.charts.currentIndex()] if charts else _NO_CHART
        self._plots.setCurrentIndex(isinstance(chart, HeatMap))
        if isinstance(chart, HeatMap):
            self.heat_map.show_map(chart)
            advice = "Click a tile to open its median run."
        else:
            self.plot.show_chart(chart)
            advice = "Click a point to open its run." if self.plot.points else ""
        self._usual_hint = f"{advice} {about_intervals(chart)}".strip()
        self._hint.setText(self._usual_hint)
        self._rows.show_table(self.summary.tables[self.tables.currentIndex()] if self.records else _NO_TABLE)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.resizeColumnsToContents()
        self.table.verticalScrollBar().setValue(scrolled)

    def _pick(self, index: QModelIndex) -> None:
        shows_runs = self._rows.table is self.summary.tables[-1]
        if shows_runs:
            self.chosen.emit(self.records[index.row()].trial)
