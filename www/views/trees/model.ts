import type { Judgment } from "#engine";
import type { Board } from "../../state/board";

/** The part of a tree that is at hand, and what the reader may do with it. */
export type TreeModel = {
  board: Board;
  judgments: Map<number, Judgment>;
  /** The judgment that the current step worked on. */
  focus?: number;
  isFolded: (judgment: Judgment) => boolean;
  setFolded: (judgment: Judgment, folded: boolean) => void;
  /** Makes a judgment that is beyond the excerpt the root. */
  climbTo: (id: number) => void;
  showElided: () => void;
};

export type TreeProps = { model: TreeModel; root: Judgment; zoom: number };
export type NodeProps = { model: TreeModel; judgment: Judgment };
