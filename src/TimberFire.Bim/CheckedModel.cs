using TimberFire.Bim.Checking;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Bim.WriteBack;
using TimberFire.Design;
using TimberFire.Ifc;

namespace TimberFire.Bim;

/// <summary>An IFC model with the results of its timber members and connections.</summary>
public sealed class CheckedModel
{
    private readonly IfcModel model;
    private readonly IReadOnlyList<CheckedElement> elements;
    private readonly IReadOnlyList<LoosePart> loose;
    private readonly Lazy<Scene> scene;

    internal CheckedModel(
        IfcModel model,
        IReadOnlyList<CheckedElement> elements,
        IReadOnlyList<LoosePart> loose,
        ModelResult result,
        Workers workers
    )
    {
        (this.model, this.elements, this.loose, Result) = (model, elements, loose, result);
        scene = new(() => SceneBuilder.Of(model, elements, workers));
    }

    public ModelResult Result { get; }

    /// <summary>The model's surfaces, made when first asked for.</summary>
    public Scene Scene => scene.Value;

    /// <summary>
    /// Reads a model and checks it once. Nothing is written. To check it after each edit, keep a
    /// <see cref="Workspace"/>.
    /// </summary>
    /// <exception cref="InputException">The model, the forces table or the project file cannot be used.</exception>
    public static CheckedModel Check(
        string modelPath,
        CheckOptions? options = null,
        CancellationToken cancellation = default
    ) => new Workspace(modelPath).Check(options, cancellation);

    /// <summary>
    /// Writes the model with the results in property sets of their own, in place of any earlier ones.
    /// </summary>
    public void WriteIfc(Stream output) =>
        model.Write(
            output,
            ResultProperties.Of(elements, loose, Edition.Find(Result.Code)!),
            ResultProperties.SetNames
        );

    /// <summary>
    /// Writes a light model of coloured members and connection markers, with their results, to lay over the original.
    /// </summary>
    /// <param name="colourOf">Gives 0xRRGGBB.</param>
    public void WriteOverlay(Stream output, Func<ElementResult, int> colourOf) =>
        model.WriteOverlay(output, Overlay.Of(elements, colourOf));
}
