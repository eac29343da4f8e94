import { openDialog } from '../dialog.ts';
import type { Player } from '../player/player.ts';

export async function openExportDialog(player: Player): Promise<void> {
  player.pause();
  openDialog('Export');
}
