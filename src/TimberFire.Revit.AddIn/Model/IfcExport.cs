using Autodesk.Revit.DB;

namespace TimberFire.Revit.AddIn.Model;

internal static class IfcExport
{
    /// <summary>
    /// Always the whole model, because a connection is found from all the parts around it. IFC2x3 keeps
    /// extrusions where the IFC4 reference view meshes, and has no curved B-reps, which the engine does not read.
    /// </summary>
    public static void Write(Document document, WorkFolder work)
    {
        IFCExportOptions options = new()
        {
            FileVersion = IFCVersion.IFC2x3CV2,
            WallAndColumnSplitting = false,
            SpaceBoundaryLevel = 0,
        };
        options.AddOption("ExportIFCCommonPropertySets", "true");
        options.AddOption("ExportMaterialPsets", "true");
        options.AddOption("ExportInternalRevitPropertySets", "false");
        options.AddOption("ExportUserDefinedPsets", "true");
        options.AddOption(
            "ExportUserDefinedPsetsFileName",
            work.Write(".psets.txt", SharedParameters.PropertySetMapping)
        );
        options.AddOption("IncludeSteelElements", "true");
        options.AddOption("ExportPartsAsBuildingElements", "false");
        options.AddOption("StoreIFCGUID", "false");

        // The exporter needs a transaction and may write GUIDs in it.
        using Transaction transaction = new(document, AddInMessages.ExportStep);
        transaction.Start();
        try
        {
            if (!document.Export(work.Folder, Path.GetFileName(work.Model), options) || !File.Exists(work.Model))
            {
                throw new AddInException(AddInMessages.ExportFailed);
            }
        }
        finally
        {
            if (transaction.GetStatus() == TransactionStatus.Started)
            {
                transaction.RollBack();
            }
        }
    }
}
