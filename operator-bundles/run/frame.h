// Carries out all the passes of one frame.
void RenderPasses(float frame) {
    for (int pass = 0; pass < GetPassCount(); pass++)
        RenderPass(GetPassName(pass), frame);
}
